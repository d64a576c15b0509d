package templates

import "embed"

// Report holds the html/template sources of a comparison's page and picture, under report/.
//
//go:embed report/*.tmpl
var Report embed.FS

// Slurm holds the text/template sources of the batch scripts, under slurm/.
//
//go:embed slurm/*.tmpl
var Slurm embed.FS
