use serde::Deserialize;

use crate::pages::status::config::table::Switch;
use crate::pages::status::config::toml::{ListOrTable, Parsed, TextOrList, from_table};

#[derive(Deserialize)]
#[serde(deny_unknown_fields, rename_all = "kebab-case")]
struct Table {
    long_name: Option<Parsed<u8>>,
    switch: Option<Parsed<Switch>>,
    page: Option<Vec<ListOrTable<Page>>>,
}

#[derive(Debug, PartialEq, Deserialize)]
struct Page {
    lines: TextOrList,
}

fn read(text: &str) -> crate::Result<Table> {
    from_table(text.parse::<toml_edit::DocumentMut>().unwrap().as_item())
}

#[test]
fn keys_and_values_are_read_as_people_spell_them() {
    let table = read("LONG_NAME = 7\nswitch = 'Yes'\npage = [['a', 1], { Lines = 'b' }]").unwrap();
    let pages = vec![
        ListOrTable::Plain(TextOrList::List(vec!["a".into(), "1".into()])),
        ListOrTable::Table(Page { lines: TextOrList::Text("b".into()) }),
    ];
    assert_eq!(
        (table.long_name, table.switch.unwrap().0.0, table.page),
        (Some(Parsed(7)), true, Some(pages))
    );
}

#[test]
fn errors_say_where_and_what_to_write() {
    for (text, message) in [
        ("swich = true", "unknown key 'swich'; did you mean 'switch'?"),
        ("x = 1", "unknown key 'x'; use one of long-name, switch, page"),
        ("long-name = 1\nlong_name = 2", "'long-name' is given twice, in different spellings; keep one"),
        ("long-name = [1]", "long-name: found array; write text in quotes"),
        (
            "[[page]]\nlines = 'a'\n[[page]]\nlines = {}",
            r#"page: number 2: lines: write text in quotes, or a list such as ["one", "two"]"#,
        ),
        ("switch = 07:00:00", "switch: found a date or time; put it in quotes"),
    ] {
        assert_eq!(read(text).err().unwrap().to_string(), message);
    }
}
