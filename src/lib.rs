//! KASUMI and the GSM and UMTS algorithms built on it: f8, f9, KGCORE, A5/3 and GEA3.
//!
//! This is the code that the KASUMI Explorer web app steps through. It is for teaching and checking: its table
//! look-ups are not constant-time, and KASUMI is no choice for protecting new data.
//!
//! Everything is most significant bit first, as in the specifications.
//!
//! ```
//! use kasumi_explorer::{Bits, Direction, f9};
//!
//! // TS 35.204, f9 test set 1.
//! let ik = 0x2BD6459F_82C5B300_952C4910_4881FF48;
//! let message = Bits::from_bytes(b"324bc98a74y");
//! assert_eq!(f9(ik, 0x38A6F056, 0xB8AEFDA9, Direction::Uplink, &message)?, 0x46E00D4B);
//! # Ok::<(), kasumi_explorer::Error>(())
//! ```
//!
//! The `web` feature adds the app itself, and with it Leptos. The `cli` feature adds the `kasumi-check` command,
//! and `attack` the worker that runs the lab's eight-round attack.

// Only the app uses all of the private modules. The build with `web` is the one that finds dead code.
#![cfg_attr(not(feature = "web"), allow(dead_code, unused_imports))]

#[cfg(any(feature = "web", feature = "cli", test))]
mod algorithms;
#[cfg(any(feature = "web", feature = "cli", test))]
mod audit;
#[cfg(any(feature = "web", test))]
mod call;
mod cipher;
#[cfg(feature = "cli")]
mod cli;
#[cfg(any(feature = "web", feature = "cli", test))]
mod diagnosis;
#[cfg(any(feature = "web", feature = "cli", test))]
mod diagram;
#[cfg(any(feature = "web", feature = "cli", test))]
mod export;
#[cfg(any(feature = "web", feature = "cli", test))]
mod input;
#[cfg(any(feature = "attack", test))]
mod lab;
#[cfg(any(feature = "web", test))]
mod learn;
#[cfg(any(feature = "web", test))]
mod link;
#[cfg(any(feature = "web", feature = "cli", test))]
mod published;
#[cfg(any(feature = "web", test))]
mod radio;
#[cfg(any(feature = "web", feature = "cli", test))]
mod report;
#[cfg(any(feature = "web", test))]
mod settings;
mod trace;
#[cfg(feature = "web")]
mod ui;
#[cfg(any(feature = "web", feature = "cli", test))]
mod vectors;
mod wording;

// The differential tests of private modules talk to the outside implementations as those of the public ones do.
#[cfg(all(test, not(target_arch = "wasm32")))]
extern crate self as kasumi_explorer;
#[cfg(all(test, not(target_arch = "wasm32")))]
#[path = "../tests/peers/mod.rs"]
mod peers;

pub use cipher::{
    Direction, Error, Kasumi, Kgcore, a53_ecsd, a53_gsm, f8, f9, gea3, gprs_i_input, gprs_ui_input, gsm_count,
    gsm_frame,
};
#[cfg(feature = "cli")]
pub use cli::run_command;
#[cfg(feature = "attack")]
#[doc(hidden)]
pub use lab::eight_rounds::carry_out;
pub use trace::Bits;
#[cfg(feature = "web")]
pub use ui::mount;
