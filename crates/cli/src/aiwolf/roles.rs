//! The roles that clients ask for before a game.

use std::cell::RefCell;
use std::rc::Rc;

use turncoat_aiwolf::wire::{self, Line};
use turncoat_core::{Game, GameId, Referee};
use turncoat_werewolf::{Role, Rules, Werewolf};

use super::connection::Connection;

/// The role that each client would like, in seat order. Any other answer, or none, asks for no role.
pub fn ask(clients: &[Rc<RefCell<Connection>>]) -> Vec<Option<Role>> {
    let ask = |client: &Rc<RefCell<Connection>>| {
        let answer = client.borrow_mut().ask(&wire::role_request()).ok()??;
        Role::of_code(&answer)
    };
    clients.iter().map(ask).collect()
}

/// Every seat's role in game `id`, with as many `requests` granted as the cast allows.
pub fn deal(rules: &Rules, requests: &[Option<Role>], id: GameId) -> Vec<Role> {
    let mut granted: Vec<Option<Role>> = vec![None; rules.cast.seats()];
    let mut taken = Vec::new();
    // A different client has the first choice in each game.
    let first = id.number.checked_rem(requests.len() as u64).unwrap_or(0) as usize;
    for seat in (first..requests.len()).chain(0..first) {
        granted[seat] = requests[seat].filter(|&role| {
            taken.iter().filter(|&&other| other == role).count() < rules.cast.count(role)
        });
        taken.extend(granted[seat]);
    }
    // The game deals the taken roles to its first seats, and shuffles the rest behind them.
    let game = Referee::<Werewolf>::default().deal(rules, &taken, id);
    let mut rest = game.seats().map(|seat| game.role(seat)).skip(taken.len());
    granted.into_iter().filter_map(|role| role.or_else(|| rest.next())).collect()
}
