//! Seats one of our players at another program's server. Packets become events for the player, and
//! its moves become answers.

mod game_tracker;
mod version_detector;

use turncoat_core::stats::Rate;
use turncoat_core::{GameId, Message, Player, Seat, message};
use turncoat_lab::quoted;
use turncoat_werewolf::{Move, ObservedGame, Role, Rules, Sentence, Werewolf};

use super::packet::{ALIVE, GameInfo, Packet, Request, TargetAnswer};
use crate::talk::Version;
use crate::village::{seat_of, unknown_role};
use game_tracker::GameTracker;
use version_detector::VersionDetector;

/// A function that makes a player for the given rules, or says why it can't play them.
pub type PlayerFactory = Box<dyn Fn(&Rules) -> Result<Player<Werewolf>, Message>>;

/// The number of games that the contest plays with the same opponents.
const GAMES_IN_SET: u32 = 100;

/// A player who remembers its opponents, for as long as the rules and its seat stay the same.
struct SeatedPlayer {
    /// The rules that the player was made for.
    rules: Rules,
    /// The seat in which it has played.
    seat: Seat,
    /// The player itself.
    player: Player<Werewolf>,
}

/// The client's end of the protocol, for any number of games.
///
/// # Examples
/// ```
/// use turncoat_aiwolf::wire::Client;
/// use turncoat_core::{BeliefSource, Player, Uniform};
///
/// let mut client = Client::new(
///     "oak".to_owned(),
///     1,
///     Box::new(|_rules| Ok(Player::new(Box::new(Uniform::default()), BeliefSource::blank()))),
/// );
/// assert_eq!(client.respond(r#"{"request":"NAME"}"#), Ok(Some("oak".to_owned())));
/// assert_eq!(client.respond(r#"{"request":"DAILY_FINISH"}"#), Ok(None));
/// ```
pub struct Client {
    /// The name that the client gives to the server.
    name: String,
    /// The seed of the player's choices.
    seed: u64,
    /// This makes a new player whenever a set of games starts.
    make_player: PlayerFactory,
    /// The player of the current set, once a game has begun.
    seated: Option<SeatedPlayer>,
    /// The game under way.
    game: Option<GameTracker>,
    /// The version that the caller set, which overrides the detector.
    chosen_version: Option<Version>,
    /// The signs of its version that the server has shown.
    detector: VersionDetector,
    /// The games that have been finished and won.
    results: Rate,
}

impl Client {
    /// Returns a client that goes by `name`, and whose choices follow from `seed`.
    pub fn new(name: String, seed: u64, make_player: PlayerFactory) -> Self {
        Self {
            name,
            seed,
            make_player,
            seated: None,
            game: None,
            chosen_version: None,
            detector: VersionDetector::default(),
            results: Rate { wins: 0, games: 0 },
        }
    }

    /// Makes the client speak `version`, whatever the server's packets suggest.
    pub fn set_version(&mut self, version: Version) {
        self.chosen_version = Some(version);
    }

    /// Returns the version that was set, or else the one that the packets so far suggest.
    pub fn version(&self) -> Version {
        self.chosen_version.unwrap_or_else(|| self.detector.version())
    }

    /// Returns how many games the client has finished, and how many of them it won.
    pub fn results(&self) -> Rate {
        self.results
    }

    /// Returns whether a game has begun and not ended.
    pub fn is_playing(&self) -> bool {
        self.game.is_some()
    }

    /// Takes in one `line` from the server, and returns the answer to send if it takes one.
    ///
    /// # Errors
    /// Fails if the line is no packet, or starts a game that the player can't play.
    pub fn respond(&mut self, line: &str) -> Result<Option<String>, Message> {
        let packet: Packet = serde_json::from_str(line).map_err(bad_packet)?;
        self.detector.note_packet(&packet, line);
        if packet.request == Request::Initialize {
            self.begin_game(&packet)?;
        }
        let choice = self.observe_and_decide(&packet);
        if packet.request == Request::Finish
            && let Some(info) = &packet.game_info
        {
            self.finish_game(info);
        }
        Ok(self.answer(packet.request, choice))
    }

    /// Starts the game that `packet` announces.
    fn begin_game(&mut self, packet: &Packet) -> Result<(), Message> {
        let incomplete = || bad_packet(packet.request.name());
        let info = packet.game_info.as_ref().ok_or_else(incomplete)?;
        let rules = packet.game_setting.as_ref().ok_or_else(incomplete)?.rules()?;
        let seat = seat_of(info.agent.0, rules.cast.seats()).ok_or_else(|| bad_packet("agent"))?;
        let chronicle = starting_chronicle(&rules, seat, info)?;

        let id = GameId { seed: self.seed, number: self.results.games };
        let mut player = self.player_for(&rules, seat, id)?;
        player.begin(chronicle.view(seat), id, seat, id.estimator(seat));
        self.seated = Some(SeatedPlayer { rules, seat, player });
        self.game = Some(GameTracker::new(seat, chronicle));
        Ok(())
    }

    /// Returns the player of the last game if game `id` continues its set, or else a new player.
    fn player_for(
        &mut self,
        rules: &Rules,
        seat: Seat,
        id: GameId,
    ) -> Result<Player<Werewolf>, Message> {
        let starts_set = id.number.is_multiple_of(GAMES_IN_SET.into());
        if let Some(seated) = self.seated.take()
            && !starts_set
            && seated.rules == *rules
            && seated.seat == seat
        {
            return Ok(seated.player);
        }
        let mut player = (self.make_player)(rules)?;
        player.meet(id, seat, GAMES_IN_SET);
        Ok(player)
    }

    /// Shows the player what is new in `packet`, and returns its move if it is asked for one.
    fn observe_and_decide(&mut self, packet: &Packet) -> Option<Move> {
        let game = self.game.as_mut()?;
        let player = &mut self.seated.as_mut()?.player;
        for event in game.read(packet) {
            player.observe(&event);
        }
        if packet.request == Request::Talk && game.has_heard_this_turn() {
            self.detector.note_sequential_talk();
        }
        player.decide(game.ask(packet.request)?).ok()
    }

    /// Ends the game, and counts it if `info` gives every role.
    fn finish_game(&mut self, info: &GameInfo) {
        let Some(game) = self.game.take() else { return };
        let Some(seated) = &mut self.seated else { return };
        let view = game.view();
        let mut seats = view.village.seats;
        let roles: Option<Vec<Role>> =
            seats.map(|seat| Role::of_code(role_code(info, seat))).collect();
        let Some(roles) = roles else { return };

        // No packet names the winner. The wolves have won if one of them is left.
        let is_alive =
            |seat: Seat| info.status_map.get(&seat.into()).is_some_and(|status| status == ALIVE);
        let wolves_won = seats.any(|seat| roles[seat.index()] == Role::Werewolf && is_alive(seat));
        let has_won = view.own.role.is_wolf_side() == wolves_won;
        seated.player.end(view, has_won, &roles);
        self.results.games += 1;
        self.results.wins += u64::from(has_won);
    }

    /// Returns the line that answers `request`, given the player's `choice` if it made one.
    fn answer(&self, request: Request, choice: Option<Move>) -> Option<String> {
        match (request, choice) {
            (Request::Name, _) => Some(self.name.clone()),
            (Request::Role, _) => Some("none".to_owned()),
            (_, Some(Move::Say(sentence))) => Some(self.version().spell(sentence)),
            (Request::Talk | Request::Whisper, _) => Some(Sentence::Over.to_string()),
            (Request::Vote | Request::Divine | Request::Guard | Request::Attack, _) => {
                let target = match choice {
                    Some(Move::Choose(Some(target))) => target,
                    // The Java server fails on −1 and on an empty answer, but it replaces a
                    // useless target. So our own seat stands for nobody.
                    _ => self.game.as_ref().map_or(Seat(0), |game| game.view().own.me),
                };
                Some(TargetAnswer { agent_idx: target.into() }.to_line())
            }
            _ => None,
        }
    }
}

/// Returns the game before its first dawn, as the seat `me` knows it from `info`.
fn starting_chronicle(rules: &Rules, me: Seat, info: &GameInfo) -> Result<ObservedGame, Message> {
    let own_code = role_code(info, me);
    let own_role = Role::of_code(own_code)
        .filter(|&role| rules.cast.count(role) > 0)
        .ok_or_else(|| unknown_role(own_code))?;
    let is_wolf = own_role == Role::Werewolf;
    // Only our own view is ever used, so a seat whose role we don't know passes for a villager.
    let chronicle = ObservedGame::new(rules, |seat| {
        let is_fellow_wolf = is_wolf && role_code(info, seat) == Role::Werewolf.code();
        if seat == me || is_fellow_wolf { own_role } else { Role::Villager }
    });
    if is_wolf && chronicle.view(me).pack().len() != rules.cast.count(Role::Werewolf) {
        return Err(bad_packet("roleMap"));
    }
    Ok(chronicle)
}

/// Returns the role that `info` gives to `seat`, as the server wrote it. It is empty if there is
/// none.
fn role_code(info: &GameInfo, seat: Seat) -> &str {
    info.role_map.get(&seat.into()).map_or("", String::as_str)
}

/// Returns the reason for refusing a line. `cause` is the JSON error, or the part that is wrong.
fn bad_packet(cause: impl ToString) -> Message {
    message!(
        "bad-packet",
        "The server sent something that is not an AIWolf packet: {why}.",
        why = quoted(&cause.to_string())
    )
}
