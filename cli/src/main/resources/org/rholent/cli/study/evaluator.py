"""Evaluates a study's Python for rholent, which starts it.

A request is one line of blank-separated fields, each in hexadecimal UTF-8, and so is its answer:
  reset NAME TEXT ...  ->  ok                  forget all names, and set these
  exec FILE CODE       ->  ok NAME TEXT ...    run statements; give the names that changed
  eval EXPRESSION      ->  ok TEXT
A failure is answered by `undefined LINE NAME` or `error LINE MESSAGE`. TEXT is in OpenFOAM's syntax.
"""
import builtins
import math
import numbers
import re
import sys
import traceback

SWITCHES = {"on": True, "yes": True, "true": True, "off": False, "no": False, "false": False}
FUNCTIONS = {name: value for name, value in vars(math).items() if callable(value) and name != "pow"}


class Switch(str):
    """A word such as `off`, which prints as it is and tests as a boolean."""

    def __bool__(self):
        return SWITCHES[str(self)]

    def __eq__(self, other):
        return bool(self) == other if isinstance(other, bool) else str(self) == other

    def __ne__(self, other):
        return not self == other

    __hash__ = str.__hash__


def word(text):
    if re.fullmatch(r"[+-]?\d+", text):
        return int(text)
    if re.fullmatch(r"[+-]?(\d+\.?\d*|\.\d+)([eE][+-]?\d+)?", text):
        return float(text)
    return Switch(text) if text in SWITCHES else text


def parse(text):
    if not (text.startswith("(") and text.endswith(")")):
        return word(text)
    lists = [[]]
    for token in re.findall(r'"(?:\\.|[^"\\])*"|[()]|[^\s()]+', text):
        if token == "(":
            lists.append([])
        else:
            item = lists.pop() if token == ")" else word(token)
            lists[-1].append(item)
    return lists[0][0] if len(lists[0]) == 1 else text


def show(value):
    if hasattr(value, "tolist"):
        value = value.tolist()
    if isinstance(value, bool):
        return "true" if value else "false"
    if isinstance(value, (list, tuple)):
        return "(" + " ".join(map(show, value)) + ")"
    return str(value)


def data(scope):
    return {
        name: show(value)
        for name, value in scope.items()
        if isinstance(name, str) and (isinstance(value, (str, numbers.Real, list, tuple)) or hasattr(value, "tolist"))
    }


def refuse(*words):
    raise ValueError(" ".join(map(str, words)))


def answer(scope, verb, fields):
    if verb == "reset":
        scope.clear()
        scope["__builtins__"] = dict(vars(builtins), error=refuse, pi=math.pi, **FUNCTIONS)
        scope.update(zip(fields[::2], map(parse, fields[1::2])))
        return []
    if verb == "eval":
        return [show(eval(fields[0], scope))]
    before = data(scope)
    exec(compile(fields[1], fields[0], "exec"), scope)
    return [field for item in data(scope).items() if before.get(item[0]) != item[1] for field in item]


def failure(problem, file):
    lines = [frame.lineno for frame in traceback.extract_tb(problem.__traceback__) if frame.filename == file]
    line = str(lines[-1] if lines else getattr(problem, "lineno", None) or 0)
    name = re.match(r"name '(\w+)' is not defined", str(problem))
    if isinstance(problem, NameError) and name:
        return ["undefined", line, name.group(1)]
    if isinstance(problem, KeyError) and problem.args:
        return ["undefined", line, str(problem.args[0])]
    return ["error", line, type(problem).__name__ + ": " + str(getattr(problem, "msg", problem))]


def serve(requests, answers):
    scope = {}
    for request in requests:
        verb, *fields = [bytes.fromhex(field).decode() for field in request.rstrip("\n").split(" ")]
        try:
            result = ["ok"] + answer(scope, verb, fields)
        except (Exception, SystemExit) as problem:
            result = failure(problem, fields[0])
        print("\nanswer", *(field.encode(errors="replace").hex() for field in result), file=answers, flush=True)


serve(sys.stdin, sys.stdout)
