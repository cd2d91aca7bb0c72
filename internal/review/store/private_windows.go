package store

import (
	"os"

	"golang.org/x/sys/windows"
)

// restrict lets only the user read a file, whatever its folder allows.
func restrict(path string) error { return allowOnlyUser(path, "") }

// makePrivateFolder leaves a folder that exists as it is. SQLite's journal takes its access from the folder, not from the database.
func makePrivateFolder(path string) error {
	_, missing := os.Stat(path)
	if err := os.MkdirAll(path, 0o700); err != nil || missing == nil {
		return err
	}
	const toFilesAndFolders = "OICI"
	// A drive without permissions refuses, and is used all the same.
	_ = allowOnlyUser(path, toFilesAndFolders)
	return nil
}

// allowOnlyUser replaces an access list. The inheritance is in the flags of Windows's descriptor language.
func allowOnlyUser(path, inheritance string) error {
	user, err := windows.GetCurrentProcessToken().GetTokenUser()
	if err != nil {
		return err
	}
	descriptor, err := windows.SecurityDescriptorFromString("D:P(A;" + inheritance + ";FA;;;" + user.User.Sid.String() + ")")
	if err != nil {
		return err
	}
	access, _, err := descriptor.DACL()
	if err != nil {
		return err
	}
	return windows.SetNamedSecurityInfo(path, windows.SE_FILE_OBJECT,
		windows.DACL_SECURITY_INFORMATION|windows.PROTECTED_DACL_SECURITY_INFORMATION, nil, nil, access, nil)
}
