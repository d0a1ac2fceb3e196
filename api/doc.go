// Package api holds the lists of what Gnomon promises to keep: its exported Go names, and the
// commands, flags and JSON keys of viewer. Tests hold the code against them.
package api
