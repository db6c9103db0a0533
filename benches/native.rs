//! The plain cipher beside libosmocore, intel-ipsec-mb and Botan. `scripts/bench` runs it.

#[path = "../tests/peers/mod.rs"]
mod peers;

use kasumi_explorer::{Bits, Direction, Kasumi, a53_gsm, f8, f9, gea3, gsm_count};
use std::hint::black_box;
use std::time::{Duration, Instant};

const CALLS: u32 = 500;
const ROUNDS: usize = 15;

fn main() {
    let mut peers = peers::Peers::start();
    let missing = std::env::var("KASUMI_MISSING_PEERS").unwrap_or_default().replace('_', "-");
    let (key, up) = (0x2BD6_459F_82C5_B300_952C_4910_4881_FF48_u128, Direction::Uplink);
    // A keystream is as good as random data.
    let data = kasumi_explorer::Kgcore::default().keystream(8 * 1496).unwrap();
    let kc = Bits::from_bytes(&key.to_be_bytes()[..8]);

    println!("| Work, key schedule included | Ours | Peer | Theirs | Ours ÷ theirs |\n|---|---|---|---|---|");
    let mut compare = |work: &str, peer: &str, operation: &str, key: &[u8], numbers: [u32; 4], ours: &dyn Fn()| {
        let installed = !missing.split(' ').any(|name| name.eq_ignore_ascii_case(peer));
        // The two take turns, and the best of each counts, which leaves out what else the machine was doing.
        let (mut best, mut theirs) = (Duration::MAX, Duration::MAX);
        for _ in 0..ROUNDS {
            let start = Instant::now();
            (0..CALLS).for_each(|_| ours());
            best = best.min(start.elapsed());
            if installed {
                theirs = theirs.min(Duration::from_nanos(
                    peers.ask(&format!("time {CALLS} {operation}"), key, numbers, &data).parse().unwrap(),
                ));
            }
        }
        print!("| {work} | {:.1?} | {peer} | ", best / CALLS);
        if installed {
            println!("{:.1?} | {:.2} |", theirs / CALLS, best.div_duration_f64(theirs));
        } else {
            println!("not installed | |");
        }
    };
    compare("KASUMI, 187 blocks", "Botan", "encrypt", &key.to_be_bytes(), [0; 4], &|| {
        let kasumi = Kasumi::new(black_box(key));
        for block in data.as_bytes().as_chunks().0 {
            black_box(kasumi.encrypt(u64::from_be_bytes(*block)));
        }
    });
    compare("A5/3, one frame", "libosmocore", "a5", kc.as_bytes(), [7, 0, 0, 0], &|| {
        black_box(a53_gsm(black_box(&kc), gsm_count(7).unwrap()).unwrap());
    });
    compare("GEA3, 1,496 octets", "libosmocore", "gea", kc.as_bytes(), [7, 0, 1496, 0], &|| {
        black_box(gea3(black_box(&kc), 7, up, 1496).unwrap());
    });
    compare("f8, 1,496 octets", "intel-ipsec-mb", "f8", &key.to_be_bytes(), [7, 3, 0, 8 * 1496], &|| {
        black_box(f8(black_box(key), 7, 3, up, &data).unwrap());
    });
    compare("f9, 1,496 octets", "intel-ipsec-mb", "f9", &key.to_be_bytes(), [7, 3, 0, 8 * 1496], &|| {
        black_box(f9(black_box(key), 7, 3, up, &data).unwrap());
    });
}
