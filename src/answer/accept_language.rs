//! The value of an `Accept-Language` header.

/// The weight of a tag that states none, in thousandths.
const FULL_WEIGHT: u32 = 1000;

/// No browser lists more, so a long header costs a server no time.
const MOST_TAGS: usize = 64;

/// The tags that a header accepts, best first. A lone tag is a list of one.
pub(crate) fn preferred_tags(header: &str) -> Vec<&str> {
    let mut weighted: Vec<(&str, u32)> = Vec::new();
    for (tag, weight) in header.split(',').take(MOST_TAGS).filter_map(weighted_tag) {
        weighted.insert(weighted.partition_point(|(_, other)| *other >= weight), (tag, weight));
    }
    weighted.into_iter().map(|(tag, _)| tag).collect()
}

/// `None` for a tag that is refused with `q=0`, or whose weight can't be read.
fn weighted_tag(entry: &str) -> Option<(&str, u32)> {
    let (tag, parameter) = entry.split_once(';').unwrap_or((entry, "q=1"));
    let (name, weight) = parameter.split_once('=')?;
    let weight = thousandths(weight.trim_ascii()).filter(|_| name.trim_ascii().eq_ignore_ascii_case("q"))?;
    (weight > 0).then_some((tag.trim_ascii(), weight))
}

fn thousandths(weight: &str) -> Option<u32> {
    match weight.split_once('.').unwrap_or((weight, "")) {
        ("1", _) => Some(FULL_WEIGHT),
        ("0" | "", places) => {
            places.chars().chain(['0'; 3]).take(3).try_fold(0, |sum, digit| Some(sum * 10 + digit.to_digit(10)?))
        }
        _ => None,
    }
}
