//go:build linux

package main

func f3d(model, picture string, flags ...string) []string {
	return append([]string{"f3d", "--dry-run", "--resolution=1280,720", "--output=" + picture, model}, flags...)
}

func render(viewer, model, picture string, flags ...string) []string {
	return append([]string{viewer, "render", model, "-o", picture, "--no-config"}, flags...)
}

// likeForLike turns off what F3D does not draw.
func likeForLike() []string { return []string{"--shadows=none", "--ground=false", "--samples=1"} }

type look struct {
	name  string
	flags []string
}

func looks() []look { return []look{{"like for like", likeForLike()}, {"default look", nil}} }
