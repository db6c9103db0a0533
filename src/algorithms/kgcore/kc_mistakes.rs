//! The mistakes in making CK from Kc, which A5/3 and GEA3 share.

use crate::algorithms::faults::mistakes::{Catalogue, CauseId};
use crate::trace::{Bits, Name, Param, Value};

pub(crate) fn kc_to_ck(catalogue: &mut Catalogue) {
    let kc = catalogue.inputs.bits(Param::Kc);
    let padded = kc.slice(0, 128).to_word();
    wrong_ck(
        catalogue,
        CauseId("kc-zero-padded"),
        "Kc is padded with zeros to make CK. It should be repeated.",
        padded,
    );
    for (end, start) in [("first", 0), ("last", kc.len().saturating_sub(64))] {
        let description = format!("KLEN is ignored: only the {end} 64 bits of Kc are repeated to make CK.");
        wrong_ck(catalogue, CauseId("klen-ignored"), &description, repeated(&kc.slice(start, 64)));
    }
    if !kc.len().is_multiple_of(8) {
        last_byte(catalogue, &kc);
    }
}

fn repeated(kc: &Bits) -> u128 {
    Bits::join(&[kc.clone(), kc.clone()]).to_word()
}

/// On some keys a mistake gives the right CK, and is then none.
fn wrong_ck(catalogue: &mut Catalogue, id: CauseId, description: &str, ck: u128) {
    if catalogue.run.word(Name::CK) != Some(ck) {
        catalogue.replace(id, description, Name::CK, ck);
    }
}

/// `kc` ends inside a byte, and the rest of that byte may hold stray bits.
fn last_byte(catalogue: &mut Catalogue, kc: &Bits) {
    let (len, down, up) = (kc.len(), kc.len() / 8 * 8, kc.len().next_multiple_of(8));
    let given = catalogue.inputs.get(Param::Kc).map(Value::bits).unwrap_or_default().slice(0, up);
    let (right, stray) = (repeated(kc), given.slice(len, up - len).to_word() << (128 - up));
    // The sum is made in one byte, and its carry is lost.
    let byte = 0xFF_u128 << (128 - up);
    let added = right & !byte | (right & byte).wrapping_add(stray) & byte;
    let low_end = Bits::join(&[given.slice(0, down), given.slice(up - len % 8, len % 8)]);
    let mixed = |how| format!("Kc’s bits past KLEN are {how} its second copy in CK. They should be cleared first.");
    for (description, ck) in [
        ("KLEN is rounded down to whole bytes before Kc is repeated.".to_owned(), repeated(&kc.slice(0, down))),
        ("KLEN is rounded up to whole bytes before Kc is repeated.".to_owned(), repeated(&kc.slice(0, up))),
        ("KLEN is rounded up to whole bytes, so Kc’s bits past it are repeated too.".to_owned(), repeated(&given)),
        (mixed("ORed into"), right | stray),
        (mixed("XORed into"), right ^ stray),
        (mixed("added to"), added),
        (
            "Kc’s last bits are taken from the low end of their byte. They are at the top.".to_owned(),
            repeated(&low_end),
        ),
    ] {
        wrong_ck(catalogue, CauseId("klen-last-byte"), &description, ck);
    }
}
