"""Reports: each is built once as a neutral document, which HTML, LaTeX and Markdown then write."""
