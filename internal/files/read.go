package files

import (
	"bytes"
	"compress/gzip"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"

	"github.com/lomaxc/lomaxc/internal/message"
	"github.com/lomaxc/lomaxc/problem"
)

// MaxBytes bounds an input as stored, as unpacked and as decoded.
const MaxBytes = 256 << 20

// ErrTooLarge is the cause of the failure for an input past MaxBytes.
var ErrTooLarge = fmt.Errorf("the input is larger than the limit of %d MiB", MaxBytes>>20)

// ReadFile returns the bytes of a file, unpacked if it is gzipped.
func ReadFile(path string) ([]byte, error) {
	file, err := os.Open(path)
	if err != nil {
		return nil, unreadable(path, err)
	}
	defer func() { _ = file.Close() }()
	info, err := file.Stat()
	switch {
	case err != nil:
		return nil, unreadable(path, err)
	case info.IsDir():
		return nil, unreadable(path, errors.New("it is a folder, not a file"))
	case info.Size() > MaxBytes:
		return nil, unreadable(path, ErrTooLarge)
	}
	return readAndUnpack(file, path, int(info.Size()))
}

// ReadAll is ReadFile for a stream. The name is for messages.
func ReadAll(r io.Reader, name string) ([]byte, error) {
	return readAndUnpack(r, name, 0)
}

func readAndUnpack(r io.Reader, name string, expected int) ([]byte, error) {
	data, err := readBounded(r, expected)
	if err != nil {
		return nil, unreadable(name, err)
	} else if !bytes.HasPrefix(data, []byte("\x1f\x8b")) {
		return data, nil
	}
	unpacker, err := gzip.NewReader(bytes.NewReader(data))
	if err == nil {
		data, err = readBounded(unpacker, len(data))
	}
	if errors.Is(err, ErrTooLarge) {
		return nil, unreadable(name, fmt.Errorf("%w once it is unpacked", err))
	} else if err != nil {
		return nil, unreadable(name, fmt.Errorf("the gzip data is damaged or cut short: %w", err))
	}
	return data, nil
}

func readBounded(r io.Reader, expected int) ([]byte, error) {
	data := make([]byte, 0, expected+bytes.MinRead)
	for {
		if len(data) == cap(data) {
			data = append(make([]byte, 0, min(2*len(data), MaxBytes)+bytes.MinRead), data...)
		}
		n, err := r.Read(data[len(data):cap(data)])
		data = data[:len(data)+n]
		switch {
		case len(data) > MaxBytes:
			return nil, ErrTooLarge
		case errors.Is(err, io.EOF):
			return data, nil
		case err != nil:
			return nil, err
		}
	}
}

func unreadable(name string, cause error) error {
	// The message names the file already.
	if pathError := (*fs.PathError)(nil); errors.As(cause, &pathError) {
		cause = pathError.Err
	}
	return problem.Invalid(fmt.Errorf("cannot read %s: %w", message.Line(name), cause))
}
