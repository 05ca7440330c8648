//! Standard output and standard error: colour, and a reader that has gone away.

use crate::check::Failure;
use crate::diagnostics::Report;
use crate::diagnostics::draw::{Format, draw, visible, visible_lines};
use clap::ColorChoice;
use std::io::{self, BufWriter, IsTerminal, Write};
use std::sync::atomic::{AtomicBool, Ordering};

pub(super) struct Terminal {
    color: ColorChoice,
    closed: AtomicBool,
}

impl Terminal {
    pub fn new(color: ColorChoice) -> Self {
        Self { color, closed: AtomicBool::new(false) }
    }

    fn colors(&self, stream: &impl IsTerminal) -> bool {
        let declined = || std::env::var_os("NO_COLOR").is_some_and(|value| !value.is_empty());
        match self.color {
            ColorChoice::Always => true,
            ColorChoice::Never => false,
            ColorChoice::Auto => is_screen(stream) && !declined(),
        }
    }

    pub fn is_terminal(&self) -> bool {
        io::stdout().is_terminal()
    }

    /// Whether the reader of standard output has closed its end. Nothing more is said then.
    pub fn is_closed(&self) -> bool {
        self.closed.load(Ordering::Relaxed)
    }

    pub fn write(
        &self,
        result: impl FnOnce(&mut dyn Write) -> io::Result<()>,
    ) -> Result<(), Failure> {
        let mut out = BufWriter::with_capacity(1 << 16, io::stdout().lock());
        match result(&mut out).and_then(|()| out.flush()) {
            Err(error) if error.kind() == io::ErrorKind::BrokenPipe => {
                self.closed.store(true, Ordering::Relaxed);
                Ok(())
            }
            written => {
                written.map_err(|error| Failure(format!("cannot write the output: {error}")))
            }
        }
    }

    pub fn print(&self, text: &str) -> Result<(), Failure> {
        self.write(|out| out.write_all(visible_lines(text).as_bytes()))
    }

    /// Findings that are the result.
    pub fn report(&self, report: &Report, format: Format) -> Result<(), Failure> {
        self.write(|out| draw(out, report, format, self.colors(&io::stdout())))
    }

    /// Findings that bear on another result.
    pub fn report_aside(&self, report: &Report, format: Format) {
        if !report.diagnostics.is_empty() {
            self.aside(|out| draw(out, report, format, self.colors(&io::stderr())));
        }
    }

    /// One line on standard error.
    pub fn say(&self, line: &str) {
        self.aside(|out| writeln!(out, "{}", visible(line)));
    }

    pub fn fail(&self, Failure(why): &Failure) {
        self.say(&format!("error: {why}"));
    }

    pub fn clear(&self) -> Result<(), Failure> {
        let clear = if is_screen(&io::stdout()) { "\x1b[2J\x1b[H" } else { "" };
        self.write(|out| out.write_all(clear.as_bytes()))
    }

    fn aside(&self, remark: impl FnOnce(&mut dyn Write) -> io::Result<()>) {
        if !self.is_closed() {
            let mut out = BufWriter::new(io::stderr().lock());
            // There is nowhere left to say that standard error failed.
            let _ = remark(&mut out).and_then(|()| out.flush());
        }
    }
}

/// Whether `stream` is a terminal that takes escape sequences.
pub(super) fn is_screen(stream: &impl IsTerminal) -> bool {
    stream.is_terminal() && std::env::var_os("TERM").is_none_or(|name| name != "dumb")
}
