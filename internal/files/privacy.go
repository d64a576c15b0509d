package files

import (
	"io/fs"
	"os"
)

// Withheld is the permissions that a file made from the inputs must lack: all those of the group, or of others, if
// they may not read one of the inputs. A pipe's own mode says nothing about what it carries.
func Withheld(inputs []string) (withheld fs.FileMode) {
	const group, others, read fs.FileMode = 0o070, 0o007, 0o444
	for _, input := range inputs {
		info, err := os.Stat(input)
		for _, class := range []fs.FileMode{group, others} {
			if err == nil && info.Mode().IsRegular() && info.Mode()&class&read == 0 {
				withheld |= class
			}
		}
	}
	return withheld
}
