//! `other-dialect`: with no dialect chosen, files import the libraries of Scryer Prolog. Checked as
//! SWI-Prolog's they would get a flood of false reports, so all of them get this one note.

use super::Facts;
use crate::diagnostics::problem::Problem;
use crate::diagnostics::{Code, Draft, Finding, Wording, counted};
use crate::source::{FileId, Place, Span};

#[derive(Debug)]
struct ForScryer {
    files: usize,
    is_on_import: bool,
}

impl Finding for ForScryer {
    fn word<'w>(&self, wording: &'w Wording, place: Place) -> Draft<'w> {
        let what = match self.is_on_import {
            true => format!("{} is a library of Scryer Prolog", wording.quoted(place)),
            false => "this file is part of a program for Scryer Prolog".to_owned(),
        };
        wording
            .draft(Code::OtherDialect, place, format!("{what}; check with `--dialect scryer`"))
            .formerly(Code::UnresolvedImport)
            .note(format!("not checked: {} written for it", counted(self.files, "file")))
            .help("set `dialect = \"scryer\"` in `poterm.toml`, or `\"swi\"` if that is meant")
    }
}

pub(super) fn check(facts: &Facts) -> Vec<Problem> {
    let program = facts.lowered.program;
    let is_due =
        |&file: &FileId| facts.lowered.is_reported(file) && program.is_for_scryer[file as usize];
    let mut files: Vec<FileId> = (0..program.units.len() as FileId).filter(is_due).collect();
    files.sort_by_key(|&file| &program.unit(file).source.path);
    let import = files.iter().find_map(|&file| {
        let load = program.unit(file).loads.iter().find(|it| it.is_for_scryer())?;
        Some(program.place(file, load.term))
    });
    let start = files.first().map(|&file| Place { file, span: Span::default() });
    let note = ForScryer { files: files.len(), is_on_import: import.is_some() };
    Vec::from_iter(import.or(start).map(|place| note.at(place)))
}
