//! Reads a TOML table into any type that derives `Deserialize`, with keys as people spell them and errors
//! that say where and what to write.

use std::fmt;
use std::marker::PhantomData;
use std::str::FromStr;

use serde::de::value::{SeqAccessDeserializer, StringDeserializer};
use serde::de::{self, Deserialize, DeserializeOwned, DeserializeSeed, Deserializer, Unexpected, Visitor};
use toml_edit::{Item, TableLike, Value};

use super::file::scalar;
use super::layer::parse_switch;
use crate::error::{Error, Result};
use crate::text::{did_you_mean, normalise, printable};

/// A struct's keys match in any case, with `-` or `_`, and no others are allowed. A map's keys come in
/// lower case with `-`. A number or boolean will do for a string.
pub fn from_table<T: DeserializeOwned>(item: &Item) -> Result<T> {
    T::deserialize(Node::of(item)).map_err(|Failure(error)| error)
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

impl<'de> Deserialize<'de> for TextOrList {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_any(TextOrListVisitor)
    }
}

struct TextOrListVisitor;

impl<'de> Visitor<'de> for TextOrListVisitor {
    type Value = TextOrList;

    fn expecting(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(r#"text in quotes, or a list such as ["one", "two"]"#)
    }

    fn visit_str<E: de::Error>(self, text: &str) -> Result<TextOrList, E> {
        Ok(TextOrList::Text(text.into()))
    }

    fn visit_seq<A: de::SeqAccess<'de>>(self, list: A) -> Result<TextOrList, A::Error> {
        Vec::deserialize(SeqAccessDeserializer::new(list)).map(TextOrList::List)
    }
}

impl<'de, T: Deserialize<'de>> Deserialize<'de> for ListOrTable<T> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_newtype_struct(LIST_OR_TABLE, ListOrTableVisitor(PhantomData))
    }
}

/// Asks [`Node`] for a table whole, so that its keys are checked against the struct's.
const LIST_OR_TABLE: &str = "ListOrTable";

struct ListOrTableVisitor<T>(PhantomData<T>);

impl<'de, T: Deserialize<'de>> Visitor<'de> for ListOrTableVisitor<T> {
    type Value = ListOrTable<T>;

    fn expecting(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(r#"a list such as ["one", "two"], or a table"#)
    }

    fn visit_str<E: de::Error>(self, text: &str) -> Result<Self::Value, E> {
        TextOrListVisitor.visit_str(text).map(ListOrTable::Plain)
    }

    fn visit_seq<A: de::SeqAccess<'de>>(self, list: A) -> Result<Self::Value, A::Error> {
        TextOrListVisitor.visit_seq(list).map(ListOrTable::Plain)
    }

    fn visit_newtype_struct<D: Deserializer<'de>>(self, table: D) -> Result<Self::Value, D::Error> {
        T::deserialize(table).map(ListOrTable::Table)
    }
}

/// Keeps serde's traits off the public error type.
#[derive(Debug)]
struct Failure(Error);

impl Failure {
    fn at(self, place: impl fmt::Display) -> Self {
        Self(self.0.at(place))
    }
}

impl fmt::Display for Failure {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

impl std::error::Error for Failure {}

impl de::Error for Failure {
    fn custom<T: fmt::Display>(message: T) -> Self {
        Self(Error::input(message.to_string()))
    }

    fn invalid_type(found: Unexpected, wanted: &dyn de::Expected) -> Self {
        let found = match found {
            Unexpected::Bool(_) => "boolean",
            Unexpected::Signed(_) | Unexpected::Unsigned(_) => "integer",
            Unexpected::Float(_) => "float",
            Unexpected::Str(_) => "string",
            Unexpected::Seq => "array",
            _ => "table",
        };
        let wanted = match wanted.to_string().as_str() {
            "a string" => "text in quotes".into(),
            "a sequence" => "a list in [brackets], or give its section's name two brackets".into(),
            "a boolean" => "true or false".into(),
            other if other == "a map" || other.starts_with("struct ") => "a table".into(),
            other => other.to_owned(),
        };
        Self::custom(format!("found {found}; write {wanted}"))
    }

    fn unknown_variant(name: &str, known: &'static [&'static str]) -> Self {
        Self::custom(format!("'{}' is not one of {}", printable(name), known.join(", ")))
    }

    fn unknown_field(name: &str, known: &'static [&'static str]) -> Self {
        let hint = did_you_mean(name, known.iter().copied())
            .unwrap_or_else(|| format!("use one of {}", known.join(", ")));
        Self::custom(format!("unknown key '{}'; {hint}", printable(name)))
    }

    fn missing_field(name: &'static str) -> Self {
        Self::custom(format!("'{name}' is missing"))
    }
}

/// A value, whichever of TOML's ways it is written in.
enum Node<'a> {
    Table(&'a dyn TableLike),
    List(Vec<Node<'a>>),
    Scalar(&'a Value),
}

impl<'a> Node<'a> {
    fn of(item: &'a Item) -> Self {
        match item {
            Item::Table(table) => Self::Table(table),
            Item::ArrayOfTables(tables) => Self::List(tables.iter().map(|it| Self::Table(it)).collect()),
            Item::Value(value) => Self::of_value(value),
            Item::None => Self::List(Vec::new()),
        }
    }

    fn of_value(value: &'a Value) -> Self {
        match value {
            Value::InlineTable(table) => Self::Table(table),
            Value::Array(values) => Self::List(values.iter().map(Self::of_value).collect()),
            _ => Self::Scalar(value),
        }
    }

    fn text(&self) -> Option<String> {
        let Self::Scalar(value) = self else { return None };
        scalar(value)
    }
}

impl<'de> Deserializer<'de> for Node<'_> {
    type Error = Failure;

    fn deserialize_any<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Failure> {
        match self {
            Self::Table(table) => visitor.visit_map(Entries::of(table)?),
            Self::List(nodes) => visitor.visit_seq(Elements(nodes.into_iter().enumerate())),
            Self::Scalar(Value::Boolean(switch)) => visitor.visit_bool(*switch.value()),
            Self::Scalar(Value::Integer(number)) => visitor.visit_i64(*number.value()),
            Self::Scalar(Value::Float(number)) => visitor.visit_f64(*number.value()),
            Self::Scalar(Value::String(text)) => visitor.visit_str(text.value()),
            Self::Scalar(_) => Err(de::Error::custom("found a date or time; put it in quotes")),
        }
    }

    fn deserialize_string<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Failure> {
        match self.text() {
            Some(text) => visitor.visit_string(text),
            None => self.deserialize_any(visitor),
        }
    }

    fn deserialize_bool<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Failure> {
        match self.text() {
            Some(text) => visitor.visit_bool(parse_switch(&text).map_err(Failure)?),
            None => self.deserialize_any(visitor),
        }
    }

    fn deserialize_option<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Failure> {
        visitor.visit_some(self)
    }

    fn deserialize_newtype_struct<V: Visitor<'de>>(
        self,
        name: &str,
        visitor: V,
    ) -> Result<V::Value, Failure> {
        if name == LIST_OR_TABLE && !matches!(self, Self::Table(_)) {
            return self.deserialize_any(visitor);
        }
        visitor.visit_newtype_struct(self)
    }

    fn deserialize_struct<V: Visitor<'de>>(
        self,
        _: &str,
        keys: &'static [&'static str],
        visitor: V,
    ) -> Result<V::Value, Failure> {
        match self {
            Self::Table(table) => match table.iter().find(|(name, _)| !keys.contains(&&*normalise(name))) {
                Some((name, _)) => Err(de::Error::unknown_field(name, keys)),
                None => self.deserialize_any(visitor),
            },
            // serde would take a list's values for the fields in turn.
            Self::List(_) => Err(de::Error::invalid_type(Unexpected::Seq, &visitor)),
            Self::Scalar(_) => self.deserialize_any(visitor),
        }
    }

    fn deserialize_enum<V: Visitor<'de>>(
        self,
        _: &str,
        _: &'static [&'static str],
        visitor: V,
    ) -> Result<V::Value, Failure> {
        match self.text() {
            Some(text) => visitor.visit_enum(StringDeserializer::new(normalise(&text))),
            None => Err(de::Error::custom("write one word, in quotes")),
        }
    }

    serde::forward_to_deserialize_any! {
        i8 i16 i32 i64 u8 u16 u32 u64 f32 f64 char str bytes byte_buf unit unit_struct seq tuple tuple_struct map
        identifier ignored_any
    }
}

struct Elements<'a>(std::iter::Enumerate<std::vec::IntoIter<Node<'a>>>);

impl<'de> de::SeqAccess<'de> for Elements<'_> {
    type Error = Failure;

    fn next_element_seed<T: DeserializeSeed<'de>>(&mut self, seed: T) -> Result<Option<T::Value>, Failure> {
        let Some((index, node)) = self.0.next() else { return Ok(None) };
        seed.deserialize(node).map(Some).map_err(|error| error.at(format!("number {}", index + 1)))
    }
}

/// Last first, so that the next is at the end.
struct Entries<'a>(Vec<(String, &'a Item)>);

impl<'a> Entries<'a> {
    fn of(table: &'a dyn TableLike) -> Result<Self, Failure> {
        let mut entries: Vec<_> = table.iter().map(|(name, item)| (normalise(name), item)).collect();
        let mut seen = std::collections::BTreeSet::new();
        if let Some((name, _)) = entries.iter().find(|(name, _)| !seen.insert(name)) {
            let name = printable(name);
            return Err(de::Error::custom(format!(
                "'{name}' is given twice, in different spellings; keep one"
            )));
        }
        entries.reverse();
        Ok(Self(entries))
    }
}

impl<'de> de::MapAccess<'de> for Entries<'_> {
    type Error = Failure;

    fn next_key_seed<K: DeserializeSeed<'de>>(&mut self, seed: K) -> Result<Option<K::Value>, Failure> {
        self.0.last().map(|(name, _)| seed.deserialize(StringDeserializer::new(name.clone()))).transpose()
    }

    fn next_value_seed<V: DeserializeSeed<'de>>(&mut self, seed: V) -> Result<V::Value, Failure> {
        let (name, item) = self.0.pop().ok_or_else(|| de::Error::custom("a key has no value"))?;
        seed.deserialize(Node::of(item)).map_err(|error: Failure| error.at(printable(&name)))
    }
}
