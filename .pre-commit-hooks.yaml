- id: poterm
  name: poterm
  description: Type-check Prolog files
  language: rust
  entry: poterm check
  files: '\.(pl|plt|pro|prolog|typ)$|(^|/)poterm\.toml$'
  # A change can break the files that import it, so the whole project is checked.
  pass_filenames: false
