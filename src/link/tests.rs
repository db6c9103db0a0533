use super::*;
use crate::algorithms::testing::check_runs;
use crate::algorithms::{Figure, Flips, Run, SampledInput, Sampling, StringNotation, Tab};
use crate::trace::{BitPath, Stride};

/// The inputs, or all that is said against the link.
fn checked(fragment: &str) -> Result<Inputs, Vec<String>> {
    let (Page::Run { draft, .. } | Page::Check(Some(draft))) =
        Link::parse(fragment).map_err(|error| vec![error.to_string()])?.page
    else {
        panic!("no run")
    };
    let checked = draft.check();
    checked.inputs.ok_or_else(|| checked.notes.into_iter().map(|note| note.message).collect())
}

#[track_caller]
fn refused(fragment: &str, cause: &str) {
    let message = checked(fragment).unwrap_err().concat();
    assert!(message.contains(cause), "{message}");
}

#[test]
fn links_round_trip() {
    let values = |run: &Run| run.chain().nodes().iter().map(|node| (node.name, node.value.clone())).collect::<Vec<_>>();
    check_runs(10, |run| {
        let inputs = run.inputs();
        let at = Some(run.step_into(run.chain().step(9).into()).unwrap_or(run.start()));
        let options = Options {
            at,
            flip: Flips::parse("key.17,count.3"),
            bit: Some(3),
            traced: BitPath::parse("block.1/L2:17"),
            practice: true,
            present: true,
            lesson: Some(StopId { lesson: 2, stop: 3 }),
            embed: true,
            staging: Staging {
                view: Some(View::Levels),
                chain: Some(ChainView::Whole),
                diagram: Some(Figure::FI(2, 3)),
                in_words: true,
                hides_published: true,
                stride: Stride::Section,
                table: Some(TableChoice::Open(Tab::HeatMap)),
                is_table_large: Some(false),
                sampling: Sampling { input: SampledInput::Key, round: 8 },
                notation: StringNotation::Bits,
            },
            ..Options::default()
        };
        let link = options.link(&run_link(inputs));
        assert_eq!(Link::parse(&link).unwrap().options, options);
        assert_eq!(values(&Run::new(checked(&link).unwrap())), values(run), "{link}");
        assert_eq!(checked(&check_link(inputs)), checked(&link));
    });
}

#[test]
fn every_published_set_has_a_link() {
    for set in published::sets() {
        assert_eq!(checked(&set_link(set)).as_ref(), Ok(&set.inputs));
    }
    assert_eq!(checked(""), checked("#/set/35.203-kasumi-1"));
}

#[test]
fn digits_in_a_link_are_hex_even_if_they_look_like_bits() {
    let inputs = checked(&format!("#/f8?key={}&count=1&bearer=11&direction=0&data=0101&v=1", "0".repeat(32))).unwrap();
    assert_eq!((inputs.word(Param::Bearer), inputs.word(Param::Length)), (0x11_u8, 16_usize));
}

#[test]
fn only_a_burst_of_116_bits_needs_its_length() {
    let link = |rest: &str| format!("#/a53-gsm?kc=2BD6459F82C5BC00&count=24F20F&direction=1&{rest}");
    let start = "A5".repeat(14);
    for (rest, bits) in [
        (format!("burst={start}C0"), 114),
        (format!("length=116&burst={start}F0"), 116),
        (format!("burst={start}A5A5A5A5A0"), 148),
    ] {
        let inputs = checked(&link(&rest)).unwrap();
        assert_eq!((inputs.used_bits(Param::Burst), run_link(&inputs)), (bits, link(&rest)));
    }
    for digits in ["F", "F0"] {
        assert_eq!(checked(&link(&format!("burst={start}{digits}"))).unwrap().used_bits(Param::Burst), 114);
    }
    refused(&link(&format!("length=115&burst={start}F0")), "Length must be 114, 116 or 148");
}

#[test]
fn a_bad_link_names_its_cause() {
    let kc = "kc=2BD6459F82C5BC00";
    refused("#/des", "no page or algorithm called “des”");
    refused("#/set/35.203-f8-9", "no published test set");
    refused("#/kasumi?key=00", "Key has 2 hex digits and needs 32");
    refused("#/kasumi?input=0000000000000000", "Key is missing");
    refused("#/f8?lenght=8", "no input “lenght”");
    refused("#/f8?v=2", "format version “2”");
    refused(&format!("#/a53-gsm?{kc}&count=1&count=2"), "“count” twice");
    refused(&format!("#/a53-gsm?{kc}&count=1&fn=2"), "COUNT is worked out");
    refused(&format!("#/a53-gsm?{kc}&klen=65&count=1"), "Kc has 64 bits, and KLEN asks for 65");
    refused(&format!("#/gea3?{kc}&input=1&direction=2&m=1"), "DIRECTION must be 0 (uplink) or 1 (downlink)");
    assert!(
        Link::parse("#/f8?at=%3Cb%3E").unwrap().warnings[0].to_string().contains("“<b>” is not the name of a value")
    );
}

#[test]
fn a_private_address_has_the_view_and_none_of_the_inputs() {
    check_runs(3, |run| {
        let staging = Staging { view: Some(View::Focus), ..Staging::default() };
        let options = Options { at: Some(run.start()), practice: true, staging, ..Options::default() };
        let private = without_inputs(&options.link(&run_link(run.inputs())));
        assert_eq!(private, Some(format!("#/{}?practice=1&view=focus", run.algorithm().id())));
        assert_eq!(without_inputs(&check_link(run.inputs())).as_deref(), Some("#/check"));
    });
    assert_eq!(without_inputs("#/kasumi?key=12").as_deref(), Some("#/kasumi"));
    for harmless in ["#/set/35.203-f8-1?at=output", "#/kgcore?at=output", "#/f9", "#/check", "#/learn/1/2"] {
        assert_eq!(without_inputs(harmless), None);
    }
}

#[test]
fn an_unknown_view_is_reported_and_the_run_opens() {
    let link = Link::parse("#/f8?view=wide&chain=1&table=s8&heat=key.9&stride=2&diagram=round-9&embed=yes").unwrap();
    let warnings: Vec<_> = link.warnings.iter().map(ToString::to_string).collect();
    let expected = [
        "In this link, view: “wide” is not focus, levels or welcome.",
        "In this link, chain: “1” is neither whole nor detail.",
        "In this link, table: “s8” is not none, or one of schedule, trace, s7, s9, blocks, strings, avalanche, heatmap, dependence.",
        "In this link, heat: “key.9” is not block or key and a round from 1 to 8, such as key.3.",
        "In this link, stride: “2” is not operation, function or section.",
        "In this link, diagram: “round-9” is not a diagram inside KASUMI, such as round-2 or fi-2.3.",
        "In this link, embed: “yes” is neither 0 nor 1.",
    ];
    assert_eq!((warnings, link.options), (expected.map(String::from).into(), Options::default()));
}

#[test]
fn any_link_can_be_embedded_once_and_taken_out_again() {
    for (link, framed) in [("#/map", "#/map?embed=1"), ("#/f8?at=output", "#/f8?at=output&embed=1")] {
        assert_eq!([embedded(link), embedded(framed), unembedded(framed)], [framed, framed, link]);
        assert!(Link::parse(framed).unwrap().options.embed);
    }
}

/// The files were recorded from release 0.1.0. They are what users hold, so they are never recorded again.
#[test]
#[cfg(not(target_arch = "wasm32"))]
fn released_links_give_their_recorded_values_and_exports() {
    let recorded = |file: &str| std::fs::read_to_string(format!("tests/formats/v1/{file}")).unwrap();
    let cases: Vec<serde_json::Value> = serde_json::from_str(&recorded("links.json")).unwrap();
    let mut exports = 0;
    for case in cases {
        let link = case["link"].as_str().unwrap();
        let run = crate::algorithms::Run::new(checked(link).unwrap());
        for value in case["values"].as_array().unwrap() {
            let computed = run.value(crate::trace::Path::parse(value["name"].as_str().unwrap()).unwrap());
            assert!(value["computed"].as_str().is_none_or(|digits| computed.unwrap().to_string() == digits), "{link}");
        }
        let Some(name) = case["exports"]["name"].as_str() else { continue };
        for export in crate::export::Export::ALL {
            assert_eq!(export.write(&run), recorded(&format!("{name}.{}", export.extension())), "{link}");
            exports += 1;
        }
    }
    assert_eq!(exports, 27);
}
