//! One picture under five modes, and one forgery against two MACs.

use super::table::{block, row, table, unless_hidden};
use super::{Chart, Ink, InkedText, LabKnob, LabPanel, LabSlide, TableRow, Viewing, choices, secret, secret_key};
use crate::algorithms::{Algorithm, Inputs, Run};
use crate::cipher::{Direction, Kasumi, f8};
use crate::diagram::upshot::{Ending, Upshot};
use crate::lab::modes::{PICTURE, TextbookMode, cbc_mac, splice};
use crate::link::{LabSetup, LabStop, run_link};
use crate::trace::{Bits, Name, Param, Wire, Word};
use std::fmt::Write;
use strum::VariantArray;

const TEXTS: [&str; 2] = ["PAY ANN ", "100 EURO"];

pub(super) fn slide(viewing: &Viewing) -> LabSlide {
    let mut slide = match viewing.setup.stop {
        LabStop::Pictures => pictures(viewing),
        LabStop::CbcMac => plain_forgery(viewing),
        _ => f9_forgery(viewing),
    };
    slide.buttons.push(LabKnob::Reseed.button("Another key"));
    if !viewing.is_revealed {
        slide = LabSlide { panels: slide.panels, ..LabSlide::default() };
    }
    slide
}

fn bits(blocks: &[u64]) -> Bits {
    Bits::from_bytes(&blocks.iter().flat_map(|block| block.to_be_bytes()).collect::<Vec<_>>())
}

fn chart(title: &str, caption: &str, blocks: &[u64]) -> Chart {
    let mut outline = String::new();
    for (dot, _) in bits(blocks).iter().enumerate().filter(|&(_, is_set)| is_set) {
        _ = write!(outline, "M{} {}h1v1h-1z", dot % 64, dot / 64);
    }
    Chart { class: "bitmap", size: [64, PICTURE.len()], outline, title: title.into(), caption: caption.into() }
}

fn pictures(&Viewing { setup, is_revealed, .. }: &Viewing) -> LabSlide {
    let (key, iv) = (secret_key(setup), choices(setup).u64(..));
    let shown = |title, caption, blocks: Vec<u64>| chart(title, caption, if is_revealed { &blocks } else { &[] });
    let mut charts = vec![chart("The message", "A block in each row", &PICTURE)];
    for &mode in TextbookMode::VARIANTS {
        let caption = match mode {
            TextbookMode::Ecb => "Encrypt each block alone",
            TextbookMode::Cbc => "XOR in the last ciphertext, then encrypt",
            TextbookMode::Ofb => "Keystream from feedback",
            TextbookMode::Ctr => "Keystream from a counter",
        };
        charts.push(shown(mode.into(), caption, mode.encrypt(&Kasumi::new(key), iv, &PICTURE)));
    }
    let ciphered = f8(key, u32::low(iv.into()), 0, Direction::Uplink, &bits(&PICTURE)).unwrap_or_default();
    charts.push(shown("f8", "Keystream from both", (0..PICTURE.len()).map(|n| ciphered.block(n)).collect()));
    LabSlide { panels: vec![LabPanel::Charts(charts)], ..LabSlide::default() }
}

fn texts() -> [u64; 2] {
    TEXTS.map(|text| Bits::from_bytes(text.as_bytes()).block(0))
}

fn quoted(n: usize) -> Vec<InkedText> {
    Ink::Words.cell(format!("“{}”", TEXTS[n]))
}

fn plain_forgery(&Viewing { setup, is_revealed, .. }: &Viewing) -> LabSlide {
    let (secret, [first, second]) = (secret(setup), texts());
    let oracle = secret.oracle(8);
    let tags = [first, second].map(|text| cbc_mac(&oracle, &[text]));
    let forged = splice(&[first], tags[0], &[second]);
    let checked = cbc_mac(&oracle, &forged);
    let heard = |n: usize| row(format!("Message {}", n + 1), vec![quoted(n), block(texts()[n], 0), block(tags[n], 0)]);
    let forgery = vec![
        row("Block 1", vec![Ink::Words.cell("Message 1"), block(forged[0], 0)]),
        row("Block 2", vec![Ink::Words.cell("Message 2 ⊕ MAC 1"), block(forged[1], 0)]),
        row("She claims", vec![Ink::Words.cell("MAC 2"), block(tags[1], 0)]).total(),
        row("The receiver gets", vec![Ink::Words.cell("With the key"), unless_hidden(is_revealed, block(checked, 0))]),
    ];
    LabSlide {
        panels: vec![
            table("heard", &["She hears", "Text", "Block", "MAC"], vec![heard(0), heard(1)]),
            table("forged", &["She sends", "What it is", "Value"], forgery),
        ],
        upshot: Some(verdict(checked == tags[1], "")),
        ..LabSlide::default()
    }
}

fn verdict(is_accepted: bool, why_not: &str) -> Upshot {
    if is_accepted {
        Upshot::new(Ending::Fooled, "The receiver accepts a message that nobody with the key ever sent.")
    } else {
        Upshot::new(Ending::Refused, format!("The forgery is refused. {why_not}"))
    }
}

/// f9 under one COUNT and FRESH, which is kinder to the forger than a network would be.
fn f9_run(setup: &LabSetup, message: &[u64]) -> Run {
    let [key, data] = [format!("{:032X}", secret_key(setup)), bits(message).to_string()];
    let digits = [
        (Param::Key, &*key),
        (Param::Count, "00000001"),
        (Param::Fresh, "05D2EC49"),
        (Param::Direction, "0"),
        (Param::Data, &data),
    ];
    Run::new(Inputs::from_digits(Algorithm::F9, &digits).expect("a test draws every stop"))
}

/// The chain's last A, the sum B, and MAC-I.
fn f9_ends(run: &Run) -> [u64; 3] {
    let last = run.blocks() - 1;
    [Name::Block(last, Wire::Out), Name::Block(last, Wire::Sum), Name::Output]
        .map(|name| u64::low(run.word(name).unwrap_or(0)))
}

fn f9_forgery(&Viewing { setup, is_revealed, .. }: &Viewing) -> LabSlide {
    let is_leaked = setup.work().show == 1;
    let [first, second] = texts().map(|text| f9_run(setup, &[text]));
    // COUNT with FRESH, the message, and the padding. f9 adds the first and the last to the forgery itself.
    let padded = |run: &Run| [0, 1, 2].map(|n| u64::low(run.word(Name::Block(n, Wire::Data)).unwrap_or(0)));
    let [chain, _, mac] = f9_ends(&first);
    let state = if is_leaked { chain } else { mac << 32 };
    let forged = f9_run(setup, &splice(&padded(&first)[1..], state, &padded(&second)[..2]));
    let (wanted, got) = (f9_ends(&second), f9_ends(&forged));
    let line = |(n, label): (usize, &str)| -> TableRow {
        let value = |word| if n < 2 { block(word, 0) } else { Ink::Digits.hex(word, 8) };
        let same = if wanted[n] == got[n] { Ink::Differing.cell("the same") } else { Ink::Words.cell("differs") };
        row(label, vec![value(wanted[n]), unless_hidden(is_revealed, value(got[n])), unless_hidden(is_revealed, same)])
    };
    let given = vec![
        row("She hears its MAC-I", vec![Ink::Digits.hex(mac, 8)]),
        row(
            "She needs its last A",
            vec![if is_leaked { block(chain, 0) } else { Ink::Faint.cell("???????? ????????") }],
        ),
        row("She XORs in", vec![block(state, 0)]).total(),
    ];
    let why_not = if is_leaked {
        "The chain ends as she planned, but the sum still has the first message in it."
    } else {
        "The last call hides A, so her XOR cancels nothing."
    };
    let ends = ["The chain’s last A", "The sum B", "MAC-I"].into_iter().enumerate().map(line).collect();
    LabSlide {
        panels: vec![
            table("heard", &["Message 1", "Value"], given),
            table("ends", &["Inside f9", "Message 2", "The forgery", "It is"], ends),
        ],
        upshot: Some(verdict(wanted[2] == got[2], why_not)),
        buttons: vec![LabKnob::Show(usize::from(!is_leaked)).switch("Give her A", is_leaked)],
        runs: vec![("Step into the forgery’s f9 run", run_link(forged.inputs()))],
        ..LabSlide::default()
    }
}
