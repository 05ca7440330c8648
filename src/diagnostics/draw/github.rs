//! Workflow commands, which GitHub Actions turns into annotations.

use super::text::{place, visible_lines};
use crate::diagnostics::Diagnostic;
use std::io::{self, Write};

pub(super) fn draw(out: &mut dyn Write, found: &Diagnostic) -> io::Result<()> {
    let at = &found.location;
    let file = property(&at.path().to_string_lossy());
    write!(out, "::{} file={file},line={},", found.severity.name(), at.line())?;
    // GitHub takes columns only for an annotation of one line.
    if at.line() == at.end_line() {
        write!(out, "col={},endColumn={},", at.column(), at.end_column())?;
    }
    // Past ten annotations a step, GitHub shows only the message, in the log.
    let mut lines = vec![format!("{}: {}", place(at), found.message)];
    let labels = found.labels.iter();
    lines.extend(labels.map(|label| format!("{}: {}", place(&label.location), label.message)));
    lines.extend(found.remarks());
    let message = data(&lines.join("\n"));
    writeln!(out, "endLine={},title=poterm[{}]::{message}", at.end_line(), found.code.name())
}

fn data(text: &str) -> String {
    visible_lines(&text.replace('%', "%25").replace('\r', "%0D")).replace('\n', "%0A")
}

fn property(text: &str) -> String {
    data(text).replace(':', "%3A").replace(',', "%2C")
}
