//! The front ends, as a user meets them: commands, projects on disk, and the language server.

mod baseline;
mod commands;
mod configuration;
mod editor;
mod explain;
mod first_release;
mod fix;
mod ide;
mod infer;
mod lsp;
mod manual;
mod protocol;
mod rename;
mod sandbox;
mod walk;
mod watch;
