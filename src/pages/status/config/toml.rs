//! Reads a TOML table into a type that derives `Deserialize`, with keys and values as people spell them, and
//! errors that say where and what to write.

use std::fmt;
use std::marker::PhantomData;
use std::str::FromStr;

use serde::de::value::{MapAccessDeserializer, SeqAccessDeserializer};
use serde::de::{self, Deserialize, DeserializeOwned, Deserializer, IntoDeserializer, Visitor};
use serde_path_to_error::Segment;
use toml_edit::{InlineTable, Item, Value};

use crate::error::{Error, Result, refuse};
use crate::linux::settings::scalar;
use crate::text::{normalise, printable, remedy};

/// Keys match in any case, with `-` or `_`. A number or a boolean comes as text.
pub fn from_table<T: DeserializeOwned>(item: &Item) -> Result<T> {
    let value = item.clone().into_value().map_err(|_| Error::input("write a table"))?;
    match serde_path_to_error::deserialize(tidied(&value)?.into_deserializer()) {
        Ok(Table(table)) => Ok(table),
        Err(error) => Err(explained(error.path().iter().collect(), error.inner().message())),
    }
}

fn tidied(value: &Value) -> Result<Value> {
    match value {
        Value::InlineTable(table) => {
            let mut tidy = InlineTable::new();
            for (name, value) in table {
                let name = normalise(name);
                let value = tidied(value).map_err(|error| error.at(printable(&name)))?;
                if tidy.insert(&name, value).is_some() {
                    refuse!("'{}' is given twice, in different spellings; keep one", printable(&name));
                }
            }
            Ok(tidy.into())
        }
        Value::Array(values) => {
            let tidy = |(index, value)| tidied(value).map_err(|error: Error| error.at(numbered(index)));
            values.iter().enumerate().map(tidy).collect()
        }
        _ => scalar(value)
            .map(Value::from)
            .ok_or_else(|| Error::input("found a date or time; put it in quotes")),
    }
}

fn numbered(index: usize) -> String {
    format!("number {}", index + 1)
}

/// Puts serde's message into the words of a config.
fn explained(mut path: Vec<&Segment>, message: &str) -> Error {
    let mut error = Error::input(message);
    if let Some((found, wanted)) = message.rsplit_once(", expected ") {
        if let Some(name) = found.strip_prefix("unknown field `").and_then(|name| name.strip_suffix('`')) {
            let known: Vec<_> = wanted.split('`').skip(1).step_by(2).collect();
            error = Error::input(format!("unknown key '{}'; {}", printable(name), remedy(name, &known)));
            path.pop();
        } else if let Some(found) = found.strip_prefix("invalid type: ") {
            let found = match found {
                "sequence" => "array",
                "map" => "table",
                _ => "text",
            };
            let wanted = match wanted {
                "a string" => "text in quotes",
                "a sequence" => "a list in [brackets], or give its section's name two brackets",
                "a map" => "a table",
                other => other,
            };
            error = Error::input(format!("found {found}; write {wanted}"));
        }
    }
    for segment in path.into_iter().rev() {
        error = match segment {
            Segment::Seq { index } => error.at(numbered(*index)),
            Segment::Map { key } => error.at(printable(key)),
            _ => error,
        };
    }
    error
}

/// A value that is written as it would be typed.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Parsed<T>(pub T);

impl<'de, T: FromStr<Err: fmt::Display>> Deserialize<'de> for Parsed<T> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        String::deserialize(deserializer)?.parse().map(Self).map_err(de::Error::custom)
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum TextOrList {
    Text(String),
    List(Vec<String>),
}

/// A table, or the short form that gives only its main value.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum ListOrTable<T> {
    Plain(TextOrList),
    Table(T),
}

/// Only a table. By itself, serde would take a list's values for a struct's fields in turn.
pub struct Table<T>(pub T);

impl<'de, T: Deserialize<'de>> Deserialize<'de> for ListOrTable<T> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_any(AnyForm(PhantomData))
    }
}

impl<'de> Deserialize<'de> for TextOrList {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        match ListOrTable::<de::IgnoredAny>::deserialize(deserializer)? {
            ListOrTable::Plain(plain) => Ok(plain),
            ListOrTable::Table(_) => {
                Err(de::Error::custom(r#"write text in quotes, or a list such as ["one", "two"]"#))
            }
        }
    }
}

impl<'de, T: Deserialize<'de>> Deserialize<'de> for Table<T> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        match ListOrTable::deserialize(deserializer)? {
            ListOrTable::Table(table) => Ok(Self(table)),
            ListOrTable::Plain(_) => Err(de::Error::custom("write a table")),
        }
    }
}

struct AnyForm<T>(PhantomData<T>);

impl<'de, T: Deserialize<'de>> Visitor<'de> for AnyForm<T> {
    type Value = ListOrTable<T>;

    fn expecting(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str("text, a list or a table")
    }

    fn visit_str<E: de::Error>(self, text: &str) -> Result<Self::Value, E> {
        Ok(ListOrTable::Plain(TextOrList::Text(text.into())))
    }

    fn visit_seq<A: de::SeqAccess<'de>>(self, list: A) -> Result<Self::Value, A::Error> {
        Ok(ListOrTable::Plain(TextOrList::List(Vec::deserialize(SeqAccessDeserializer::new(list))?)))
    }

    fn visit_map<A: de::MapAccess<'de>>(self, table: A) -> Result<Self::Value, A::Error> {
        T::deserialize(MapAccessDeserializer::new(table)).map(ListOrTable::Table)
    }
}
