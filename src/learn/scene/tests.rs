use super::*;
use crate::algorithms::{Algorithm, Alteration, Flips};
use crate::published::example;

fn scene(algorithm: Algorithm) -> Scene {
    Scene::new(Arc::new(Run::new(example(algorithm))), None)
}

fn look(scene: &Scene, name: &str, relation: Relation) -> Look {
    scene.look(Path::parse(name).unwrap(), relation, 16).unwrap()
}

#[test]
fn published_digits_stand_beside_the_standard_cipher_s_alone() {
    let standard = look(&scene(Algorithm::Kasumi), "FO2.in", Relation::Past);
    assert_eq!((&*standard.text, standard.published), ("F5DB5AB3", Some("F5DB5AB3")));
    assert_eq!(standard.beside, Some((Beside::PublishedAgrees, "F5DB5AB3".into())));

    let mut alteration = Alteration::default();
    alteration.set_rounds(3);
    let changed = Scene::new(Arc::new(Run::altered(example(Algorithm::Kasumi), alteration)), None);
    let changed = look(&changed, "FO2.in", Relation::Past);
    assert_eq!((&*changed.text, changed.published, changed.beside), ("F5DB5AB3", None, None));
}

#[test]
fn a_long_value_is_shortened_and_kept_whole() {
    let output = look(&scene(Algorithm::F8), "output", Relation::Past);
    assert!(output.text.chars().count() <= 16 && output.text.contains('…'));
    assert_eq!(output.computed.unwrap().len(), 200);
}

#[test]
fn a_flip_marks_the_bits_that_change() {
    let mut scene = scene(Algorithm::Kasumi);
    scene.flipped = Some(Arc::new(scene.run.flipped(&Flips::parse("input.63").unwrap()).unwrap()));
    let changed = look(&scene, "L1", Relation::Past);
    assert_eq!(changed.beside, Some((Beside::FlipChanges, "F5DB5AB2".into())));
    assert_eq!(changed.changed, Some(Bits::from_word(1, 32)));
    assert_eq!(look(&scene, "L0", Relation::Past).beside, None);
}

#[test]
fn a_log_is_shown_only_beside_its_own_run() {
    let wrong = Value::Word { word: 0xF5DB_5AB0, width: 32 };
    for (algorithm, beside) in [(Algorithm::Kasumi, Beside::LogDiffers), (Algorithm::F8, Beside::PublishedAgrees)] {
        let mut scene = scene(Algorithm::Kasumi);
        scene.compare_with(&LoggedRun { inputs: example(algorithm), values: vec![(Name::L(1).into(), wrong.clone())] });
        assert_eq!(look(&scene, "FO2.in", Relation::Past).beside.unwrap().0, beside);
    }
}

#[test]
fn practice_hides_all_about_a_value_until_it_is_known() {
    let mut scene = scene(Algorithm::Kasumi);
    scene.flipped = Some(Arc::new(scene.run.flipped(&Flips::parse("input.63").unwrap()).unwrap()));
    scene.practice = true;
    for (relation, text) in
        [(Relation::Current, "????????"), (Relation::Alias, "????????"), (Relation::Later, "········")]
    {
        let Look { text: shown, computed, published, flipped, beside, changed, .. } = look(&scene, "L1", relation);
        assert_eq!((&*shown, computed, published, flipped, beside, changed), (text, None, None, None, None, None));
    }
    assert_eq!(look(&scene, "L1", Relation::Operand).text, "F5DB5AB3");
    scene.solved = Some(Name::L(1).into());
    assert_eq!(look(&scene, "R2", Relation::Alias).text, "F5DB5AB3");
}
