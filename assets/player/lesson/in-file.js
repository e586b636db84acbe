// Entry point: a lecture's slides in an exported HTML file.

import { showSlides } from "./slides.js";

showSlides(document.body, JSON.parse(document.getElementById("scene")?.textContent ?? ""), null);
