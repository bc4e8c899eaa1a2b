//! The roles that clients ask for before a game.

use turncoat_aiwolf::wire::{self, Connection};
use turncoat_core::{Game, GameId, Referee};
use turncoat_werewolf::{Role, Rules, Werewolf};

use super::connection::SharedConnection;

/// Asks each client which role it would like, in seat order. A client that names no role, or gives
/// no answer, asks for none.
pub fn ask(clients: &[SharedConnection]) -> Vec<Option<Role>> {
    let mut requests = Vec::new();
    for client in clients {
        let answer = client.borrow_mut().ask(&wire::role_request()).ok().flatten();
        requests.push(answer.as_deref().and_then(Role::of_code));
    }
    requests
}

/// Returns every seat's role in game `id`, with as many `requests` granted as the cast allows.
pub fn deal(rules: &Rules, requests: &[Option<Role>], id: GameId) -> Vec<Role> {
    let mut granted_by_seat: Vec<Option<Role>> = vec![None; rules.cast.seats()];
    let mut granted = Vec::new();
    // A different client has the first choice in each game.
    let first = id.number.checked_rem(requests.len() as u64).unwrap_or(0) as usize;
    for seat in (first..requests.len()).chain(0..first) {
        let Some(role) = requests[seat] else { continue };
        let already_granted = granted.iter().filter(|&&other| other == role).count();
        if already_granted < rules.cast.count(role) {
            granted_by_seat[seat] = Some(role);
            granted.push(role);
        }
    }
    // The game deals the granted roles to its first seats, and shuffles the others behind them.
    let game = Referee::<Werewolf>::default().deal(rules, &granted, id);
    let mut other_roles = game.seats().map(|seat| game.role(seat)).skip(granted.len());
    granted_by_seat.into_iter().filter_map(|role| role.or_else(|| other_roles.next())).collect()
}
