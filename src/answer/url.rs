//! Web addresses.

use std::net::{Ipv4Addr, Ipv6Addr};

use super::characters::{after_prefix, is_direction_mark, is_space, narrow};
use super::composition::compose;
use super::domain::is_web_domain;
use super::{ReadError, clean_identifier};

/// Reads an `http` or `https` address. A bare domain gets `https://`.
///
/// The scheme and the ASCII letters of the host are put in lower case, and the host's accents are composed. After the
/// host, `"`, `<` and `>` are escaped as a browser does it; the rest stays as typed.
///
/// # Errors
/// For any other scheme, for white space or a user name in the address, for a backslash before its query, and for a
/// host that is not a dotted domain, an IP address or `localhost`.
pub fn read_url(text: &str) -> Result<String, ReadError> {
    let text: String = clean_identifier(text).chars().filter(|c| !is_direction_mark(*c)).collect();
    let text = text.strip_prefix('<').and_then(|text| text.strip_suffix('>')).unwrap_or(&text);
    let (scheme, rest) = split_scheme(text)?;
    let (authority, path) = rest.split_at(rest.find(['/', '?', '#']).unwrap_or(rest.len()));
    let authority = compose(authority.chars().map(|c| narrow(c).to_ascii_lowercase()).collect());
    let authority = authority.strip_suffix(':').filter(|host| is_host(host)).unwrap_or(&authority);
    if !is_authority(authority) {
        return Err(ReadError::NotAUrl);
    }
    Ok([scheme, authority, &escape(path)?].concat())
}

/// What follows the host, without the characters that would end an address in markup or in a message.
fn escape(path: &str) -> Result<String, ReadError> {
    let (mut escaped, mut in_path) = (String::new(), true);
    for c in path.chars() {
        in_path &= !matches!(c, '?' | '#');
        match c {
            '"' => escaped.push_str("%22"),
            '<' => escaped.push_str("%3C"),
            '>' => escaped.push_str("%3E"),
            // Browsers take it for a slash, and other programs do not.
            '\\' if in_path => return Err(ReadError::NotAUrl),
            // What follows a space may be a second address, or a remark.
            _ if is_space(c) || c.is_control() => return Err(ReadError::NotAUrl),
            _ => escaped.push(c),
        }
    }
    Ok(escaped)
}

fn split_scheme(text: &str) -> Result<(&'static str, &str), ReadError> {
    for scheme in ["https://", "http://"] {
        if let Some(rest) = after_prefix(text, scheme) {
            return Ok((scheme, rest));
        }
    }
    // What follows the colon tells `ftp://host` from `localhost:8080`.
    let has_scheme = text.split_once(':').is_some_and(|(scheme, rest)| {
        !scheme.is_empty()
            && scheme.bytes().all(|byte| byte.is_ascii_alphabetic())
            && !(scheme.eq_ignore_ascii_case("localhost") && rest.starts_with(|c: char| c.is_ascii_digit()))
    });
    if has_scheme {
        Err(ReadError::UnsupportedScheme)
    } else {
        Ok(("https://", text.strip_prefix("//").unwrap_or(text)))
    }
}

fn is_authority(authority: &str) -> bool {
    is_host(match authority.rsplit_once(':') {
        Some((host, port)) if !port.starts_with('+') && port.parse::<u16>().is_ok() => host,
        _ => authority,
    })
}

fn is_host(host: &str) -> bool {
    match host.strip_prefix('[').and_then(|host| host.strip_suffix(']')) {
        Some(address) => address.parse::<Ipv6Addr>().is_ok(),
        None => host == "localhost" || host.parse::<Ipv4Addr>().is_ok() || is_web_domain(host),
    }
}
