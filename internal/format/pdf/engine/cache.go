package engine

import (
	"os"
	"path/filepath"
	"runtime/debug"
	"strings"
)

// cacheFolder is where the compiled engine is kept.
func cacheFolder() (string, error) {
	userCache, err := os.UserCacheDir()
	return filepath.Join(userCache, "sarcheck", "pdf-engine"), err
}

// markName is that of the empty file which says that these versions of PDFium and its compiler are in the cache.
func markName() string {
	name := "compiled"
	if build, ok := debug.ReadBuildInfo(); ok {
		for _, module := range build.Deps {
			if strings.HasSuffix(module.Path, "/go-pdfium") || strings.HasSuffix(module.Path, "/wazero") {
				name += "-" + module.Version
			}
		}
	}
	return name
}

// markCompiled may fail, which only makes the next run start its first child alone.
func markCompiled(folder string) { _ = os.WriteFile(filepath.Join(folder, markName()), nil, 0o600) }

func isCompiled() bool {
	folder, err := cacheFolder()
	if err == nil {
		_, err = os.Stat(filepath.Join(folder, markName()))
	}
	return err == nil
}
