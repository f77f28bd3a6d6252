//! Where results go: standard output, or a file that only a run without errors replaces.

use std::fs::{self, File};
use std::io::{self, Seek, Write};
use std::path::{Path, PathBuf};

pub(super) enum Output {
    Standard,
    /// Results wait in a nameless file, so that however the run ends nothing is left behind.
    Deferred {
        waiting: File,
        path: PathBuf,
    },
}

fn directory(path: &Path) -> &Path {
    path.parent().filter(|parent| !parent.as_os_str().is_empty()).unwrap_or(Path::new("."))
}

impl Output {
    pub(super) fn open(path: Option<&Path>) -> io::Result<Self> {
        let Some(path) = path.filter(|path| *path != Path::new("-")) else {
            return Ok(Self::Standard);
        };
        let waiting = match fs::metadata(path) {
            Ok(existing) if existing.is_dir() => return Err(io::ErrorKind::IsADirectory.into()),
            Ok(existing) if existing.permissions().readonly() => {
                return Err(io::ErrorKind::PermissionDenied.into());
            }
            Ok(existing) if !existing.is_file() => tempfile::tempfile()?,
            _ => tempfile::tempfile_in(directory(path))?,
        };
        Ok(Self::Deferred { waiting, path: path.to_owned() })
    }

    pub(super) fn is_standard(&self) -> bool {
        matches!(self, Self::Standard)
    }

    pub(super) fn write(&mut self, text: &str) -> io::Result<()> {
        match self {
            Self::Standard => {
                let mut standard = io::stdout().lock();
                standard.write_all(text.as_bytes()).and_then(|()| standard.flush())
            }
            Self::Deferred { waiting, .. } => waiting.write_all(text.as_bytes()),
        }
    }

    /// Puts the results in their place.
    pub(super) fn commit(self) -> io::Result<()> {
        let Self::Deferred { mut waiting, path } = self else { return Ok(()) };
        waiting.rewind()?;
        let Some(existing) = fs::metadata(&path).ok().filter(fs::Metadata::is_file) else {
            return io::copy(&mut waiting, &mut File::create(&path)?).map(drop);
        };
        // A rename is all or nothing, and through the real path it keeps a link a link.
        let path = fs::canonicalize(path)?;
        let mut replacement = tempfile::NamedTempFile::new_in(directory(&path))?;
        io::copy(&mut waiting, &mut replacement)?;
        replacement.as_file().set_permissions(existing.permissions())?;
        replacement.persist(path).map(drop).map_err(|failure| failure.error)
    }

    /// After a failed run: leaves the file alone, and prints the results so that they are not lost.
    pub(super) fn divert(self) -> io::Result<()> {
        let Self::Deferred { mut waiting, path } = self else { return Ok(()) };
        waiting.rewind()?;
        io::copy(&mut waiting, &mut io::stdout().lock())?;
        writeln!(io::stderr(), "{} was not written, since the run failed", path.display())
    }
}
