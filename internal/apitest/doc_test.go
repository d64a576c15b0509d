// Package apitest holds the tests that take a problem through several stages by the exported API.
package apitest
