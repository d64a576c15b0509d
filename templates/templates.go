// Package templates embeds the text from which lomaxc writes AMPL files and reports.
package templates

import "embed"

// AMPL holds the text/template sources of the AMPL models, data and scripts, under ampl/.
//
//go:embed ampl/*.tmpl
var AMPL embed.FS

// Report holds the html/template sources of a comparison's page and picture, under report/.
//
//go:embed report/*.tmpl
var Report embed.FS

// Slurm holds the text/template sources of the batch scripts, under slurm/.
//
//go:embed slurm/*.tmpl
var Slurm embed.FS
