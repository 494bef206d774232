//! A language tag, taken apart. It is all `const`, so that `locale!` can look a tag up while compiling.

/// The parts of a tag that say how numbers and dates are written. Each holds its small letters, or 0 for none.
#[derive(Clone, Copy)]
pub(super) struct Tag {
    pub language: u32,
    pub script: u32,
    pub region: u32,
}

impl Tag {
    /// Reads `de`, `zh-Hant-HK` or `fr_CA.UTF-8`, and ignores whatever follows the region.
    pub const fn read(text: &str) -> Self {
        let mut tag = Self { language: 0, script: 0, region: 0 };
        let mut rest = text.trim_ascii().as_bytes();
        loop {
            let (subtag, after) = rest.split_at(alphanumeric_length(rest));
            match (subtag.len(), tag) {
                (2 | 3, Self { language: 0, .. }) => tag.language = packed(subtag),
                (4, Self { language: 1.., script: 0, region: 0 }) => tag.script = packed(subtag),
                (2 | 3, Self { region: 0, .. }) => tag.region = packed(subtag),
                _ => return tag,
            }
            let [b'-' | b'_', next @ ..] = after else { return tag };
            rest = next;
        }
    }

    pub const fn is(self, other: Self) -> bool {
        self.language == other.language && self.script == other.script && self.region == other.region
    }
}

const fn alphanumeric_length(text: &[u8]) -> usize {
    let mut length = 0;
    while length < text.len() && text[length].is_ascii_alphanumeric() {
        length += 1;
    }
    length
}

const fn packed(mut subtag: &[u8]) -> u32 {
    let mut letters = 0;
    while let [first, rest @ ..] = subtag {
        letters = letters << 8 | first.to_ascii_lowercase() as u32;
        subtag = rest;
    }
    letters
}
