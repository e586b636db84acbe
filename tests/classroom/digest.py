"""All that decides a question's marks, in a few characters."""

import hashlib


def digest(questions):
    questions = list(questions)
    facts = [
        (question.text, part.prompt, part.answer, list(part.choices))
        for question in questions
        for part in question.parts
    ]
    facts += [question.code for question in questions if question.code]
    return hashlib.sha256(repr(facts).encode()).hexdigest()[:16]
