//! Round trips, edge cases and limits.

use crate::{check, evaluate};

#[test]
fn huge_lengths_hit_a_limit() {
    for input in [
        "(shay (bex 60) 1)",
        "(shal (bex 100) 1)",
        "(sha-1l:sha (bex 60) 1)",
        "(shake-128:keccak:crypto (bex 60) 0 0)",
        "(blake3:blake:crypto (bex 60) 0 0)",
        "(crc32:crc:checksum (bex 60) 0)",
        "(chacha:crypto 20 0x0 0x0 0 (bex 60) 0)",
        "(~(en ctra:aes:crypto 1 7 (bex 60) 0) 1)",
        "(en:base16:mimes:html (bex 60) 0)",
        "(hsh:scr:crypto 1 2 (bex 20) 1 (bex 20) 8)",
        "((argon2:argon2:crypto 32 %d 0x13 1 (bex 31) 1 0^0 0^0) 1^1 8^1)",
    ] {
        assert!(
            matches!(evaluate(input), Err(nock::Error::Stop(_))),
            "{input}"
        );
    }
}

#[test]
fn natives_crash_on_a_sample_of_the_wrong_shape() {
    for gate in [
        "shay",
        "en:json:html",
        "blake2b:blake:crypto",
        "point-add:ed:crypto",
    ] {
        let input = format!("(slum {gate} [[1 2] [3 4]])");
        assert!(
            matches!(evaluate(&input), Err(nock::Error::Crash(_))),
            "{input}"
        );
    }
}

#[test]
fn deep_json_makes_a_round_trip() {
    let text = "(cat 3 (fil 3 200.000 '[') (fil 3 200.000 ']'))";
    check(
        &format!("=({text} (en:json:html (need (de:json:html {text}))))"),
        "&",
    );
}

#[test]
fn json_text_is_read_strictly() {
    for text in [
        "", "[1,]", "[1 2]", "{\"a\"}", "{1:2}", "-", "1.e2", "nul", "[]]", "\"a",
    ] {
        check(&format!("(de:json:html '{text}')"), "~");
    }
    check(
        r#"(de:json:html ' {"k":1, "k":-0.5E+2} ')"#,
        "`o+[['k' n+'-0.5E+2'] ~ ~]",
    );
    check(r#"(de:json:html '"\\ud83c\\udf19\\/"')"#, "`s+'🌙/'");
    check(r#"(en:json:html s+'\09"')"#, r#"'"\\u0009\\""'"#);
}

#[test]
fn decoders_follow_the_shape_of_their_json() {
    let object = r#"(need (de:json:html '{"n":[1,2],"s":"x"}'))"#;
    check(
        &format!("((ot ~[s+so n+(ar ni)]):dejs:format {object})"),
        "['x' 1 2 ~]",
    );
    check(
        &format!("((ot ~[s+so n+(at ~[ni ni])]):dejs-soft:format {object})"),
        "`['x' 1 2]",
    );
    check(&format!("((ot ~[s+ni]):dejs-soft:format {object})"), "~");
}

#[test]
fn an_ordered_map_has_one_shape_whatever_its_history() {
    let with_maps = |body| {
        format!(
            "=/  m  ((on @ @) lth)  =/  make  |=(keys=(list @) (gas:m ~ (turn keys |=(k=@ [k k]))))  {body}"
        )
    };
    for same in [
        "(make (flop (gulf 10 60)))",
        "(uni:m (make (gulf 30 60)) (make (gulf 10 40)))",
        "(lot:m (make (gulf 0 99)) `9 `61)",
        "+:(del:m (make (gulf 10 61)) 61)",
        "rest:(pop:m (make (gulf 9 60)))",
        "+:((dip:m ,~) (make (gulf 0 60)) ~ |=([~ k=@ v=@] [?:((lth k 10) ~ `v) | ~]))",
    ] {
        check(&with_maps(same), &with_maps("(make (gulf 10 60))"));
    }
    check(
        &with_maps("[(apt:m (make (gulf 0 99))) (apt:m [1^1 [2^2 ~ ~] ~])]"),
        "[& |]",
    );
}

#[test]
fn a_diff_applies_in_both_directions() {
    let texts = r#"=/  old=tape  "abracadabra"  =/  new=tape  "barbaric"  =,  differ"#;
    let diff = "(lusk old new (loss old new))";
    check(&format!("{texts}  (lurk old {diff})"), r#""barbaric""#);
    check(
        &format!("{texts}  (lurk new (berk {diff}))"),
        r#""abracadabra""#,
    );
}

#[test]
fn xml_and_urls_make_a_round_trip() {
    let xml = r#"'<a:b c="&quot;">x &lt; y<br /></a:b>'"#;
    check(
        &format!("(crip (en-xml:html (need (de-xml:html {xml}))))"),
        xml,
    );
    let url = "'https://example.org:81/a%20b/c.txt?k=v&flag'";
    check(
        &format!("(crip (en-purl:html (need (de-purl:html {url}))))"),
        url,
    );
}

#[test]
fn a_sealed_message_opens_only_for_its_receiver() {
    let suites = "=/  make  |=(seed=@ (pit:nu:crub:crypto 512 seed))  \
                  =/  box  (seal:as:(make 1) pub:ex:(make 2) 'hi')";
    check(
        &format!("{suites}  (tear:as:(make 2) pub:ex:(make 1) box)"),
        "`'hi'",
    );
    check(
        &format!("{suites}  (tear:as:(make 3) pub:ex:(make 1) box)"),
        "~",
    );
}

#[test]
fn a_directory_tree_finds_the_deepest_item() {
    let tree = "(~(gas of *(axal @)) ~[[/a 1] [/a/b/c 2]])";
    check(&format!("(~(fit of {tree}) /a/b/x)"), "[/b/x `1]");
    check(&format!("~(tap of (~(lop of {tree}) /a/b))"), "~[[/a 1]]");
    check(&format!("~(tap of (~(del of {tree}) /a))"), "~[[/a/b/c 2]]");
}

#[test]
fn paths_and_dates_make_a_round_trip() {
    check(
        "(de-omen (en-omen [%c %x] [~nec %base ud+3] /a))",
        "`[[%c %x] [~nec %base ud+3] /a]",
    );
    check(
        "(raid:wired (dray:wired ~[%p %ud] ~nec 5) ~[%p %ud])",
        "[~nec 5]",
    );
    check(
        "=,(chrono:userlib (stud (crip (dust (yore ~2001.2.3..04.05.06)))))",
        "`(yore ~2001.2.3..04.05.06)",
    );
    check(
        "(rush '2001:db8::1' ip6:eyre)",
        "`#20010db8000000000000000000000001",
    );
}

#[test]
fn only_missing_names_need_a_ship() {
    assert!(prelude::needs_ship("sift-shot"));
    assert!(!prelude::needs_ship("ship-state"));
    assert!(!prelude::needs_ship(""));
}

#[test]
fn a_namespace_answers_only_with_the_type_asked_for() {
    let ask = "(look |=(* ``noun+!>(5)) ~ /)";
    let question = |mold| format!("({ask} [hoon-version -:!>(*{mold})] /cx/~zod/base/1)");
    check(&question("@ud"), "``5");
    check(&question("^"), "~");
}

#[test]
fn import_names_and_addresses_are_classified() {
    check("(segments:clay %a-b-c)", "~[/a-b-c /a/b-c /a-b/c /a/b/c]");
    let addresses = "`(list @if)`~[.10.1.2.3 .172.31.0.1 .172.32.0.1 .8.8.8.8]";
    check(&format!("(turn {addresses} reserved:eyre)"), "~[& & | |]");
}

#[test]
fn a_decoder_tags_its_result_with_a_cord() {
    let tagged = "((of ~[a+ni]):dejs:format (frond:enjs:format 'a' n+'1'))";
    check(&format!("(text !>({tagged}))"), r#""[%'a' 1]""#);
}

#[test]
fn exposing_a_curve_hides_no_name_behind_the_other_ciphers() {
    check("=/(scr 1 =,(secp256k1:secp:crypto scr))", "1");
}
