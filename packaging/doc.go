// Package packaging holds the desktop files and the installer. Its tests try each way to install.
package packaging
