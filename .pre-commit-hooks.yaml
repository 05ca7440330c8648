- id: poterm
  name: poterm
  description: Type-check Prolog files
  language: rust
  entry: poterm check
  # A change can break the files that import it, so the whole project is checked.
  pass_filenames: false
  # pre-commit matches `files` only against files that still exist, and a deletion can break an import.
  always_run: true
