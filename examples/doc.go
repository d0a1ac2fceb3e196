// Package examples holds programs that use Gnomon as a library, and the tests that run them.
package examples
