//! Tapes, cords and their escapes.

use crate::check;

#[test]
fn case_changes_only_ascii_letters() {
    check(
        r#"
        [(cass "AZ@[é") (cuss "az`é") (runt [2 '-'] "x")]  ==>  ["az@[é" "AZ`é" "--x"]
        "#,
    );
}

#[test]
fn unicode_round_trips() {
    check(
        r#"
        `(list @)`(tuba "aé€😀")  ==>  ~[97 233 8.364 128.512]
        (tufa (tuba "aé€😀"))  ==>  "aé€😀"
        (taft `@`0x80c0)  ==>  !
        (taft `@`0x82e2)  ==>  !
        (teff '\09')  ==>  !
        "#,
    );
}

#[test]
fn escapes_round_trip() {
    check(
        r#"
        (wood 'a B.~é')  ==>  ~.a.~42.~.~~~e9.
        (woad (wood 'a B.~é'))  ==>  'a B.~é'
        (woad '~4')  ==>  !
        [(wack '~a_') (wick '~~a~-') (wick 'a~')]  ==>  [~.~~a~- [~ ~.~a_] ~]
        (crip (mesc "a'\0a"))  ==>  'a\\0x27/\\0xa/'
        "#,
    );
}

#[test]
fn text_is_checked_against_its_aura() {
    check(
        r#"
        (turn `wain`~['a-1' '1a' '-' 'a.b' ''] (sane %tas))  ==>  ~[%.y %.n %.n %.n %.y]
        (turn `wain`~['1._~' 'A'] (sane %ta))  ==>  ~[%.y %.n]
        (turn `(list @)`~['é' 0xc3 '\09' '\0a'] (sane %t))  ==>  ~[%.y %.n %.n %.y]
        "#,
    );
}

#[test]
fn atoms_print_in_simple_forms() {
    check(
        r#"
        [~(rud at 1.234.567) ~(rux at 0x1.0000) ~(rub at 0) ~(r at %ab) ~(rf at 1)]  ==>  ["1,234,567" "0x1-0000" "0b0" "%ab" "|"]
        "#,
    );
}
