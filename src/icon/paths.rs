//! The addresses of files in a folder.

pub(super) fn join_path(folder: &str, file: &str) -> String {
    if folder.is_empty() { file.to_owned() } else { format!("{}/{file}", folder.trim_end_matches('/')) }
}

/// The address of the file for a name such as `auth/check`. A name may come from data, so one that could leave the
/// folder has none. Some servers take a backslash for a slash.
pub(super) fn file_in(folder: &str, name: &str, extension: &str) -> Option<String> {
    let stays_inside = name.split(['/', '\\']).all(|part| !matches!(part, "" | "." | ".."));
    stays_inside.then(|| join_path(folder, &format!("{}.{}", escape(name), extension.trim_start_matches('.'))))
}

fn escape(name: &str) -> String {
    let mut escaped = String::new();
    for byte in name.bytes() {
        if byte.is_ascii_alphanumeric() || b"-_./".contains(&byte) {
            escaped.push(char::from(byte));
        } else {
            escaped += &format!("%{byte:02X}");
        }
    }
    escaped
}
