//! Small text files, read whole.

use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

use super::decoder::Decoder;
use crate::text::printable_path;
use crate::{Error, Result};

/// The most that [`read_file`] accepts.
pub const MAX_FILE_BYTES: u64 = 1 << 20;

/// Decoded text whose lines end in LF.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Text {
    pub text: String,
    /// Some bytes were not UTF-8, and were read as Windows-1252.
    pub legacy: bool,
}

/// Decodes a whole file, and turns CRLF and lone CR into LF.
pub fn decode(bytes: &[u8]) -> Text {
    let (mut decoder, mut text) = (Decoder::for_file(bytes), String::with_capacity(bytes.len()));
    decoder.feed(bytes, &mut text);
    decoder.finish(&mut text);
    if text.contains('\r') {
        text = text.replace("\r\n", "\n").replace('\r', "\n");
    }
    Text { text, legacy: decoder.used_legacy() }
}

/// Reads and [`decode`]s a file, or standard input for `-`. Errors name the path.
pub fn read_file(path: &Path) -> Result<Text> {
    if path == Path::new("-") {
        return read_limited(io::stdin().lock()).map_err(|error| error.at("standard input"));
    }
    File::open(path).map_err(explain).and_then(read_limited).map_err(|error| error.at(printable_path(path)))
}

/// Counts what it reads, because pipes and devices report no length.
fn read_limited(reader: impl Read) -> Result<Text> {
    let mut bytes = Vec::new();
    let length = reader.take(MAX_FILE_BYTES + 1).read_to_end(&mut bytes).map_err(explain)?;
    if length as u64 > MAX_FILE_BYTES {
        return Err(Error::input("larger than 1 MiB; check that it is the right file, or cut it down"));
    }
    Ok(decode(&bytes))
}

fn explain(error: io::Error) -> Error {
    use io::ErrorKind::{IsADirectory, NotADirectory, NotFound, PermissionDenied};
    match error.kind() {
        NotFound | NotADirectory => Error::input("no such file; check the path"),
        IsADirectory => Error::input("this is a folder; name a file in it"),
        PermissionDenied => Error::input("permission denied; make the file readable for this user"),
        _ => Error::input(format!("cannot be read ({error}); check the path")),
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::ErrorKind;

    #[test]
    fn every_line_ending_becomes_lf() {
        assert_eq!(decode(b"a\r\nb\rc\n\r\n\xb0"), Text { text: "a\nb\nc\n\n°".into(), legacy: true });
    }

    #[test]
    fn the_limit_is_one_mebibyte() {
        let file = tempfile::NamedTempFile::new().unwrap();
        std::fs::write(&file, vec![b'a'; 1_048_576]).unwrap();
        assert_eq!(read_file(file.path()).unwrap().text.len(), 1_048_576);
        std::fs::write(&file, vec![b'a'; 1_048_577]).unwrap();
        assert!(read_file(file.path()).unwrap_err().to_string().contains("larger than 1 MiB"));
    }

    #[test]
    fn an_endless_file_is_refused() {
        let message = read_file(Path::new("/dev/zero")).unwrap_err().to_string();
        assert!(message.starts_with("/dev/zero: larger than 1 MiB"), "{message}");
    }

    #[test]
    fn a_missing_file_or_a_folder_is_named_in_full() {
        let folder = tempfile::tempdir().unwrap();
        let missing = folder.path().join("deep/".repeat(20)).join("heart.h");
        for (path, cause) in [(missing.as_path(), "no such file"), (folder.path(), "this is a folder")] {
            let error = read_file(path).unwrap_err();
            assert_eq!(error.kind(), ErrorKind::Input);
            assert!(error.to_string().starts_with(&format!("{}: {cause}", path.display())), "{error}");
        }
    }
}
