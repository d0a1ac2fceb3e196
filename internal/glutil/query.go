//go:build cgo

package glutil

import "github.com/go-gl/gl/v4.1-core/gl"

// Query is a query object; the zero value is one not yet made.
type Query struct{ id, result uint32 }

// Begin starts counting.
func (q *Query) Begin(target uint32) {
	if q.id == 0 {
		q.id = generate(gl.GenQueries)
	}
	gl.BeginQuery(target, q.id)
}

// End stops counting, and waits for the count.
func (q *Query) End(target uint32) uint32 {
	gl.EndQuery(target)
	gl.GetQueryObjectuiv(q.id, gl.QUERY_RESULT, &q.result)
	return q.result
}

// Delete frees the query.
func (q *Query) Delete() { release(&q.id, gl.DeleteQueries) }
