"""The course as a static site and SCORM package, whose Python runs in the student's browser."""
