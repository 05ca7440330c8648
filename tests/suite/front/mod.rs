//! The front ends, as a user meets them: commands, projects on disk, and the language server.

mod baseline;
mod commands;
mod configuration;
mod editor;
mod explain;
mod fix;
mod lsp;
mod protocol;
mod sandbox;
mod walk;
mod watch;
