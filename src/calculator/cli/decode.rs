//! Bytes to lines, whatever the encoding and the line ends.

use std::io::{self, Read};

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE};

const CHUNK: usize = 1 << 16;

/// Without a byte-order mark, UTF-16 shows by the zero bytes of its ASCII characters.
fn guess(start: &[u8]) -> io::Result<&'static Encoding> {
    if matches!(start, [0xff, 0xfe, 0, 0, ..] | [0, 0, ..] | [_, 0, 0, 0, ..]) {
        return Err(io::Error::other("this is UTF-32 or no text at all: save it as UTF-8"));
    }
    let zeros =
        |parity| start.iter().skip(parity).step_by(2).take(64).filter(|&&byte| byte == 0).count();
    let is_frequent = |zeros: usize| zeros * 4 > start.len().min(128);
    Ok(match (zeros(0), zeros(1)) {
        (even, _) if is_frequent(even) => UTF_16BE,
        (_, odd) if is_frequent(odd) => UTF_16LE,
        _ => UTF_8,
    })
}

/// Calls `deliver` with each line as soon as it is complete, until that returns `false`.
///
/// Bytes that cannot be decoded become U+FFFD.
pub(super) fn for_each_line(
    mut input: impl Read,
    encoding: Option<&'static Encoding>,
    mut deliver: impl FnMut(String) -> bool,
) -> io::Result<()> {
    let (mut bytes, mut line, mut decoder, mut follows_return) =
        (vec![0; CHUNK], String::new(), None, false);
    loop {
        let count = match input.read(&mut bytes) {
            Err(error) if error.kind() == io::ErrorKind::Interrupted => continue,
            count => count?,
        };
        let decoder = match &mut decoder {
            Some(decoder) => decoder,
            None => {
                decoder.insert(encoding.map_or_else(|| guess(&bytes[..count]), Ok)?.new_decoder())
            }
        };
        let mut text =
            String::with_capacity(decoder.max_utf8_buffer_length(count).unwrap_or(4 * CHUNK));
        _ = decoder.decode_to_string(&bytes[..count], &mut text, count == 0);
        for piece in text.split_inclusive(['\n', '\r']) {
            let is_second_half =
                std::mem::replace(&mut follows_return, piece.ends_with('\r')) && piece == "\n";
            line.push_str(piece.trim_end_matches(['\n', '\r']));
            if piece.ends_with(['\n', '\r'])
                && !is_second_half
                && !deliver(std::mem::take(&mut line))
            {
                return Ok(());
            }
        }
        if count == 0 {
            // DOS editors end a file with Ctrl-Z.
            line.truncate(line.trim_end_matches('\x1a').len());
            if !line.is_empty() {
                deliver(line);
            }
            return Ok(());
        }
    }
}
