//! Web addresses.

use std::net::{Ipv4Addr, Ipv6Addr};

use super::characters::{after_prefix, is_direction_mark, is_space, narrow};
use super::domain::is_dotted_domain;
use super::{ReadError, clean_text};

/// Reads an `http` or `https` address. A bare domain gets `https://`.
///
/// The scheme and the ASCII letters of the host are put in lower case; the rest stays as typed.
///
/// # Errors
/// For any other scheme, for white space or a user name in the address, and for a host that is not a dotted domain,
/// an IP address or `localhost`.
pub fn read_url(text: &str) -> Result<String, ReadError> {
    let text: String = clean_text(text).chars().filter(|c| !is_direction_mark(*c)).collect();
    let text = text.strip_prefix('<').and_then(|text| text.strip_suffix('>')).unwrap_or(&text);
    let (scheme, rest) = split_scheme(text)?;
    let (authority, path) = rest.split_at(rest.find(['/', '?', '#']).unwrap_or(rest.len()));
    let authority: String = authority.chars().map(|c| narrow(c).to_ascii_lowercase()).collect();
    let is_stray = |c: char| is_space(c) || c.is_control() || matches!(c, '\\' | '<' | '>' | '"');
    if !is_authority(&authority) || path.contains(is_stray) {
        return Err(ReadError::NotAUrl);
    }
    Ok([scheme, &authority, path].concat())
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
    let host = match authority.rsplit_once(':') {
        Some((host, port)) if !port.starts_with('+') && port.parse::<u16>().is_ok() => host,
        _ => authority,
    };
    match host.strip_prefix('[').and_then(|host| host.strip_suffix(']')) {
        Some(address) => address.parse::<Ipv6Addr>().is_ok(),
        None => host == "localhost" || host.parse::<Ipv4Addr>().is_ok() || is_dotted_domain(host),
    }
}
