//! Imports run one way. `docs/architecture.md` says what each layer is for.

use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};

/// The crate's modules, lowest first. Each may import only those before it.
const MODULES: &[&str] = &[
    "wording",
    "trace",
    "cipher",
    "radio",
    "diagram",
    "algorithms",
    "published",
    "export",
    "input",
    "link",
    "settings",
    "call",
    "lab",
    "vectors",
    "audit",
    "diagnosis",
    "report",
    "cli",
    "learn",
    "ui",
];
/// The same within `ui`.
const UI_MODULES: &[&str] = &["platform", "state", "components", "pages", "app"];

fn sources(path: &Path) -> Vec<PathBuf> {
    if !path.is_dir() {
        return vec![path.to_owned()];
    }
    fs::read_dir(path).unwrap().flat_map(|entry| sources(&entry.unwrap().path())).collect()
}

/// Each file outside the tests, which may use any module to make their inputs: its module's path, and its code.
fn product_code() -> Vec<(Vec<String>, String)> {
    // Cargo runs tests in the package's root. A path fixed at compile time goes stale where checkouts share a target.
    let src = Path::new("src");
    let read = |file: PathBuf| {
        let relative = file.strip_prefix(src).unwrap().with_extension("");
        let module = relative.iter().map(|part| part.to_string_lossy().into_owned()).filter(|part| part != "mod");
        let text = fs::read_to_string(&file).unwrap();
        (module.collect::<Vec<_>>(), text.split("#[cfg(test)]\nmod tests {").next().unwrap().to_owned())
    };
    let is_test = |module: &[String]| module.iter().any(|part| part == "tests" || part == "testing");
    sources(src).into_iter().map(read).filter(|(module, _)| !is_test(module)).collect()
}

/// The paths that `code`, which is the file of `module`, reaches through `crate::` or `super::`, from the crate's root.
fn imports(module: &[String], code: &str) -> Vec<Vec<String>> {
    let words = code
        .lines()
        .filter(|line| !line.trim_start().starts_with("//"))
        .flat_map(|line| line.split(|c: char| !c.is_alphanumeric() && !matches!(c, '_' | ':' | '{')));
    let resolve = |word: &str| {
        let parts: Vec<_> = word.split("::").map(str::to_owned).collect();
        let climbs = parts.iter().take_while(|part| *part == "super").count();
        match parts[0].as_str() {
            "crate" if parts.len() > 1 => Some(parts[1..].to_vec()),
            "super" if parts.len() > 1 => Some([&module[..module.len() - climbs], &parts[climbs..]].concat()),
            _ => None,
        }
    };
    words.filter_map(resolve).collect()
}

/// What `code` imports against the order of `layers`, which are the modules in `parent`.
fn upward_imports(parent: &[&str], layers: &[&str], module: &[String], code: &str) -> Vec<String> {
    let layer_of = |path: &[String]| {
        let is_inside = path.iter().zip(parent).all(|(part, parent)| part == parent);
        // A group such as `crate::{a, b}` is in no layer, and so counts as the highest.
        let place = |name: &String| layers.iter().position(|layer| layer == name).unwrap_or(usize::MAX);
        path.get(parent.len()).filter(|_| is_inside).map(place)
    };
    let Some(own) = layer_of(module) else { return Vec::new() };
    let upward = imports(module, code).into_iter().filter(|path| layer_of(path) > Some(own));
    upward.map(|path| format!("{} imports {}", module.join("::"), path.join("::"))).collect()
}

#[test]
fn every_module_is_in_a_layer() {
    for (module, _) in product_code() {
        match module.iter().map(String::as_str).collect::<Vec<_>>()[..] {
            ["lib" | "main"] | ["bin", _] => {}
            ["ui", inner, ..] => assert!(UI_MODULES.contains(&inner), "{module:?}"),
            _ => assert!(MODULES.contains(&module[0].as_str()), "{module:?}"),
        }
    }
}

#[test]
fn no_module_imports_a_higher_one() {
    let mut faults = Vec::new();
    for (module, code) in product_code() {
        faults.extend(upward_imports(&[], MODULES, &module, &code));
        faults.extend(upward_imports(&["ui"], UI_MODULES, &module, &code));
    }
    assert_eq!(faults, [""; 0]);
}

/// A module that a path reaches stands for the files that it passes on.
#[test]
fn the_log_check_has_no_circle_of_imports() {
    let is_of_it = |module: &[String]| {
        ["vectors", "audit", "diagnosis", "report"].contains(&&*module[0])
            || module.starts_with(&["input".into(), "log".into()])
    };
    let files: BTreeMap<_, _> = product_code().into_iter().filter(|(module, _)| is_of_it(module)).collect();
    let file_of = |path: Vec<String>| {
        (1..=path.len()).rev().map(|len| path[..len].to_vec()).find(|file| files.contains_key(file))
    };
    let needs = |module: &Vec<String>, code: &str| -> Vec<_> {
        let children = files.keys().filter(|file| file.len() == module.len() + 1 && file.starts_with(module)).cloned();
        imports(module, &code.replace("pub(in crate", "")).into_iter().filter_map(file_of).chain(children).collect()
    };
    let mut left: BTreeMap<_, _> = files.iter().map(|(module, code)| (module.clone(), needs(module, code))).collect();
    assert!(left.len() > 50);
    while let Some(lowest) =
        left.iter().find(|(_, needs)| needs.iter().all(|file| !left.contains_key(file))).map(|(file, _)| file.clone())
    {
        left.remove(&lowest);
    }
    assert_eq!(left.into_keys().map(|module| module.join("::")).collect::<Vec<_>>(), [""; 0]);
}

#[test]
fn only_the_ui_and_the_worker_know_of_a_browser() {
    let is_in_a_browser = |module: &[String]| module[0] == "ui" || module == ["bin", "kasumi-attack"];
    for (module, code) in product_code().into_iter().filter(|(module, _)| !is_in_a_browser(module)) {
        for library in ["leptos", "web_sys", "js_sys", "wasm_bindgen"] {
            assert!(!code.contains(library), "{module:?} uses {library}");
        }
    }
}

#[test]
fn an_upward_import_is_found_however_it_is_written() {
    let module = ["cipher".to_owned(), "f8".to_owned()];
    let faults = |code| upward_imports(&[], MODULES, &module, code).len();
    assert_eq!(["use crate::ui::App;", "f(super::super::link::parse)", "use crate::{trace, ui};"].map(faults), [1; 3]);
    assert_eq!(["use crate::trace::{Bits, Name};", "use super::Kasumi;", "// crate::ui"].map(faults), [0; 3]);
}

#[test]
fn a_type_s_name_means_one_thing_outside_the_audit() {
    let mut homes = BTreeMap::<String, Vec<String>>::new();
    for (module, code) in product_code().into_iter().filter(|(module, _)| module[0] != "audit") {
        for line in code.lines().filter(|line| !line.starts_with([' ', '/'])) {
            let mut words = line.split(|c: char| !c.is_alphanumeric() && c != '_');
            if words.any(|word| ["struct", "enum", "trait", "type"].contains(&word)) {
                homes.entry(words.next().unwrap().to_owned()).or_default().push(module.join("::"));
            }
        }
    }
    assert_eq!(homes["Scene"].len(), 1);
    homes.retain(|_, modules| modules.len() > 1);
    assert_eq!(homes, BTreeMap::new());
}
