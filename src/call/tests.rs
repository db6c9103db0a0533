use super::slides::Exhibit;
use super::*;
use crate::algorithms::testing::check;
use crate::algorithms::{Run, words_from};
use crate::diagram::upshot::{Ending, Upshot};
use crate::link::{CallStop, Link, Page, Spoil};
use crate::trace::{Name, Param};
use proptest::collection::vec;
use proptest::prelude::{Strategy, any};
use proptest::sample::{select, subsequence};
use strum::VariantArray;

pub(super) fn setup(query: &str) -> CallSetup {
    let Page::Call(setup, _) = Link::parse(&format!("#/call?{query}")).unwrap().page else { panic!("{query}") };
    *setup
}

pub(super) fn call(query: &str) -> PhoneCall {
    PhoneCall::new(&setup(query)).unwrap()
}

fn upshot(query: &str, stop: CallStop) -> Upshot {
    call(query).slide(stop).upshot.unwrap()
}

/// Calls with any message, keys and counters, of which the counters are often about to wrap.
fn calls() -> impl Strategy<Value = CallSetup> {
    let text = "[ -~]{1,70}|[A-Z€{é@Δ]{1,70}|[α-ωа-я中-乐ا-غ]{1,70}|[😀-😏]{1,35}";
    (select(System::VARIANTS), text, any::<([u128; 4], bool, bool)>()).prop_map(
        |(system, text, (words, is_long, wraps))| {
            let mut setup = CallSetup::default();
            (setup.system, setup.has_long_key) = (system, is_long);
            setup.type_text(CallField::Text, text);
            for (field, word) in [CallField::K, CallField::Opc, CallField::Rand].into_iter().zip(words) {
                setup.type_text(field, format!("{word:032X}"));
            }
            for (field, most) in
                [(CallField::Fn, 2_715_647), (CallField::Lfn, 511), (CallField::Sn, 4095), (CallField::Oc, 9999)]
            {
                setup.type_text(field, (if wraps { most } else { words[3] % most }).to_string());
            }
            for (field, bits) in
                [(CallField::Sqn, 48), (CallField::Iov, 32), (CallField::Start, 20), (CallField::Fresh, 32)]
            {
                setup.type_text(
                    field,
                    format!("0x{:X}", if wraps { (1 << bits) - 1 } else { words[3] >> (128 - bits) }),
                );
            }
            setup
        },
    )
}

fn run_of(link: &str) -> Run {
    let Page::Run { draft, .. } = Link::parse(link).unwrap().page else { panic!("{link}") };
    Run::new(draft.valid_inputs().unwrap())
}

#[test]
fn any_text_reaches_the_phone_and_comes_back_from_its_link() {
    check(150, &calls(), |setup| {
        let call = PhoneCall::new(&setup).unwrap();
        assert_eq!(call.reception.text().as_deref(), Some(setup.text(CallField::Text)));
        assert!(call.plain.iter().zip(&call.air).all(|(plain, air)| plain != air));
        assert_eq!(Link::parse(&setup.link(CallStop::Air)).unwrap().page, Page::Call(Box::new(setup), CallStop::Air));
    });
}

#[test]
fn each_link_opens_the_very_run_that_made_the_bits_on_the_air() {
    check(30, &calls(), |mut setup| {
        let air = PhoneCall::new(&setup).unwrap().air;
        setup.unit = air.len() - 1;
        let call = PhoneCall::new(&setup).unwrap();
        let run = run_of(&call.slide(CallStop::Air).runs[0].1);
        let result = run.chain().value(Name::Ciphered).or(run.chain().value(Name::Output)).unwrap().bits();
        let last = &air[setup.unit];
        assert_eq!(result, last.slice(last.len() - result.len(), result.len()));
        if setup.system == System::Umts {
            for (_, link) in [CallStop::Mode, CallStop::Mac].into_iter().flat_map(|stop| call.slide(stop).runs) {
                let run = run_of(&link);
                assert_eq!(run.word(Name::Output), run.word(Name::Param(Param::Mac)));
            }
        }
    });
}

#[test]
fn no_spoiling_panics_a_stop_or_leaves_it_a_broken_link() {
    let spoils = subsequence(Spoil::VARIANTS, 0..3);
    check(60, &(calls(), spoils, vec(0..200_usize, 0..12), 0..50_usize), |(mut setup, spoils, noise, unit)| {
        (setup.spoils, setup.noise, setup.unit) = (spoils, noise, unit);
        let call = PhoneCall::new(&setup).unwrap();
        for &wanted in CallStop::VARIANTS {
            let slide = call.slide(crate::learn::lesson::Place::of_call(setup.system, wanted).call_stop().unwrap());
            slide.runs.iter().for_each(|(_, link)| _ = run_of(link));
            for knob in slide.knobs {
                assert!(PhoneCall::new(&call.turned(knob, &mut words_from("seed"))).unwrap() != call, "{knob:?}");
            }
        }
    });
}

#[test]
fn each_burst_has_a_frame_of_its_own_and_the_first_is_the_one_given() {
    let slide = call("fn=2715646").slide(CallStop::Air);
    let Exhibit::Units(_, tabs) = &slide.exhibits[1] else { panic!() };
    let frames: Vec<_> = tabs.iter().filter_map(|tab| tab.frame_number).collect();
    assert_eq!(frames, [2_715_646, 2_715_647, 0, 1, 49, 50, 51, 52]);
}

#[test]
fn gsm_mends_a_few_errors_and_no_system_takes_many_or_a_wrong_input() {
    assert_eq!(
        upshot("noise=20,47,101", CallStop::Air).words,
        "The Fire code holds, with 3 bits mended. The phone shows"
    );
    let many = call("unit=5").turned(Knob::Noise(60), &mut words_from("seed"));
    assert!(PhoneCall::new(&many).unwrap().slide(CallStop::Air).upshot.unwrap().words.contains("fails in frame 2."));
    for system in ["gprs", "umts"] {
        assert_eq!(upshot(&format!("system={system}&noise=100"), CallStop::Air).ending, Ending::Refused);
    }
    for system in ["gsm", "gprs", "umts"] {
        for spoil in ["key", "counter", "direction"] {
            assert_eq!(upshot(&format!("system={system}&spoil={spoil}"), CallStop::Receiver).ending, Ending::Refused);
        }
    }
}

#[test]
fn a_forger_fools_the_fcs_but_not_f9() {
    let forged = upshot("system=gprs&text=PAY 100 EUR", CallStop::Forgery);
    assert_eq!((forged.ending, forged.text.as_deref()), (Ending::Fooled, Some("PAY 900 EUR")));
    assert_eq!(upshot("system=gprs&spoil=unmended", CallStop::Forgery).ending, Ending::Refused);
    assert!(upshot("system=umts", CallStop::Forgery).words.starts_with("f9 gives another MAC-I"));
    assert_eq!(call("system=gprs").forgers_changes(), call("system=gprs&klen=128&lfn=9").forgers_changes());
}

#[test]
fn a_false_base_station_works_in_2g_alone() {
    for system in ["gsm", "gprs"] {
        assert_eq!(upshot(&format!("system={system}"), CallStop::FalseStation).text.as_deref(), Some("HELLO"));
        assert_eq!(upshot(&format!("system={system}&spoil=genuine"), CallStop::FalseStation).text, None);
    }
    let endings =
        ["system=umts", "system=umts&spoil=genuine"].map(|query| upshot(query, CallStop::FalseStation).ending);
    assert_eq!(endings, [Ending::Refused, Ending::Accepted]);
}

#[test]
fn an_error_names_its_field_and_its_cause() {
    let errors = [
        ("text=".to_owned(), "Message is empty"),
        (format!("text={}", "x".repeat(71)), "Message has 71 characters, and may have 70."),
        (format!("text={}", "😀".repeat(36)), "Message counts as 72 characters"),
        ("k=12".into(), "K "),
        ("opc=".into(), "OPc is empty."),
        ("fn=2715648".into(), "Frame number "),
        ("system=umts&sn=4096".into(), "SN "),
    ];
    for (query, start) in errors {
        let errors = PhoneCall::new(&setup(&query)).err().unwrap();
        assert!(errors.len() == 1 && errors[0].1.starts_with(start), "{errors:?}");
    }
}

#[cfg(not(target_arch = "wasm32"))]
fn tshark(capture: &[u8], fields: &[&str]) -> Vec<Vec<serde_json::Value>> {
    use std::io::Write;
    use std::process::{Command, Stdio};
    let mut command = Command::new("tshark");
    command
        .args(["-r", "-", "-T", "json", "-o", "ip.check_checksum:TRUE"])
        .args(fields.iter().flat_map(|field| ["-e", field]));
    let mut child = command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::null()).spawn().unwrap();
    child.stdin.take().unwrap().write_all(capture).unwrap();
    let packets: Vec<serde_json::Value> = serde_json::from_slice(&child.wait_with_output().unwrap().stdout).unwrap();
    let values =
        |packet: &serde_json::Value| fields.iter().map(|field| packet["_source"]["layers"][field][0].clone()).collect();
    packets.iter().map(values).collect()
}

#[cfg(not(target_arch = "wasm32"))]
#[test]
#[ignore = "needs the outside implementations"]
fn every_capture_agrees_with_tshark() {
    check(60, &calls(), |setup| {
        let call = PhoneCall::new(&setup).unwrap();
        let fields = ["_ws.expert", "_ws.malformed", "gsm_sms.sms_text", "_ws.col.Info", "gsm_a.dtap.autn"];
        let packets = tshark(&call.capture_file(), &fields);
        assert!(packets.iter().all(|packet| packet[0].is_null() && packet[1].is_null()), "{packets:?}");
        assert_eq!(packets.last().unwrap()[2], setup.text(CallField::Text));
        assert!(packets.iter().any(|packet| packet[4] == format!("{:032x}", call.keys.autn)), "{packets:?}");
        let expected: &[_] = match setup.system {
            System::Gsm => &["Authentication Response", "Ciphering Mode Command", "Ciphering Mode Complete"],
            System::Gprs => &["Ciphering Req", "Ciphering Resp"],
            System::Umts => &["Authentication Response", "SecurityModeCommand", "SecurityModeComplete"],
        };
        assert!(
            expected.iter().all(|name| packets.iter().any(|packet| packet[3].to_string().contains(name))),
            "{packets:?}"
        );
    });
}
