//go:build cgo

package renderer

// LimitTiles makes pictures tile as they would under a driver with a small limit.
func (r *Renderer) LimitTiles(size int) { r.device.limits.tileSize = size }
