"""Formulas, written once and then both typeset and computed.

The syntax is Python's, with `=` for a relation and `^` for a power: `T_90/K = sum(A[i] * x^i, i, 0, 9)`.
"""

from __future__ import annotations

import ast
import math
import operator
import re
from collections.abc import Callable, Collection, Iterator, Mapping
from dataclasses import dataclass
from functools import lru_cache

from aerounits.measure.rounding import read_number
from aerounits.measure.value import MeasureError

MAX_LENGTH = 300
MAX_SUM_TERMS = 50
_SIGNS: dict[type, str] = {
    ast.Add: "+",
    ast.Sub: "-",
    ast.Mult: "*",
    ast.Div: "/",
    ast.Pow: "^",
    ast.Eq: "=",
    ast.GtE: ">=",
    ast.LtE: "<=",
}
_OPERATIONS: dict[str, Callable[..., float]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "^": math.pow,
    "negative": operator.neg,
    "ln": math.log,
    "exp": math.exp,
}
_INVERSES = {"+": "-", "-": "+", "*": "/", "/": "*", "ln": "exp"}


@dataclass(frozen=True, slots=True)
class Term:
    kind: str
    """A sign, or one of number, name, element (`A[i]`), negative, call and sum."""
    parts: tuple[Term, ...] = ()
    text: str = ""
    """A number as written, or the name of a variable, series, function or summation index."""

    def walk(self) -> Iterator[Term]:
        yield self
        for part in self.parts:
            yield from part.walk()


Program = float | str | tuple["Program", ...]
"""Plain arithmetic, fit for JSON: a number, a variable, or an operation followed by its operands."""


@lru_cache(maxsize=512)
def parse_formula(text: str) -> Term:
    if len(text) > MAX_LENGTH:
        raise MeasureError(f"a formula may have {MAX_LENGTH} characters at most")
    source = re.sub(r"(?<![<>])=", "==", " ".join(text.split())).replace("^", "**")
    try:
        return _term(ast.parse(source, mode="eval").body, source)
    except SyntaxError:
        raise MeasureError("cannot read the formula; close each bracket and multiply with *") from None


def _term(node: ast.expr, source: str) -> Term:
    def terms(*nodes: ast.expr) -> tuple[Term, ...]:
        return tuple(_term(each, source) for each in nodes)

    written = source.encode()[node.col_offset : node.end_col_offset].decode()
    match node:
        case ast.Constant():
            read_number(written)
            return Term("number", text=written)
        case ast.Name(name):
            return Term("name", text=name)
        case ast.Subscript(ast.Name(name), index):
            return Term("element", terms(index), name)
        case ast.UnaryOp(ast.USub(), operand):
            return Term("negative", terms(operand))
        case ast.BinOp(left, sign, right) | ast.Compare(left, [sign], [right]) if type(sign) in _SIGNS:
            return Term(_SIGNS[type(sign)], terms(left, right))
        case ast.Call(ast.Name("sum"), [body, ast.Name(index), first, last], []):
            return Term("sum", terms(body, first, last), index)
        case ast.Call(ast.Name(name), [argument], []) if name != "sum":
            return Term("call", terms(argument), name)
    raise MeasureError(
        f"'{written}' is not allowed in a formula; use + - * / ^, f(x), a decimal point, "
        "and sum(term, i, first, last)"
    )


def sum_indices(term: Term) -> range:
    first, last = (compile_term(limit, {}) for limit in term.parts[1:])
    if not (isinstance(first, float) and isinstance(last, float) and 0 <= last - first < MAX_SUM_TERMS):
        raise MeasureError(f"a sum runs upwards between two numbers, over {MAX_SUM_TERMS} terms at most")
    return range(int(first), int(last) + 1)


def isolate(equation: Term, name: str) -> Term:
    """What `name` equals, where it stands once on the left of the equation."""
    if equation.kind != "=":
        raise MeasureError("this formula is computed, so it must be an equation; write left = right")
    wanted = Term("name", text=name)
    left, right = equation.parts
    while left != wanted:
        inverse = _INVERSES.get(left.text if left.kind == "call" else left.kind)
        holds = [wanted in part.walk() for part in left.parts]
        if inverse and holds == [True]:
            left, right = left.parts[0], Term("call", (right,), inverse)
        elif inverse and holds == [True, False]:
            left, right = left.parts[0], Term(inverse, (right, left.parts[1]))
        elif left.kind == "-" and holds == [False, True]:
            left, right = left.parts[1], Term("-", (left.parts[0], right))
        else:
            raise MeasureError(f"cannot solve for {name}; put it once, and plainly, on the left")
    return right


def compile_term(term: Term, known: Mapping[str, Program], functions: Collection[str] = ()) -> Program:
    """Write sums out and put in what is known. The element `A[3]` is the name `A_3`.

    Calls of `functions` are kept, for whoever runs the program to supply.
    """
    if term.kind == "number":
        return float(term.text)
    if term.kind == "name":
        return known.get(term.text, term.text)
    if term.kind == "sum":
        total: Program = 0.0
        for index in sum_indices(term):
            total = _folded(
                "+", total, compile_term(term.parts[0], {**known, term.text: float(index)}, functions)
            )
        return total
    operands = [compile_term(part, known, functions) for part in term.parts]
    if term.kind == "element":
        name = f"{term.text}_{run(operands[0], {}):g}"
        return known.get(name, name)
    operation = term.text or term.kind
    if operation in functions:
        return (operation, *operands)
    if operation not in _OPERATIONS:
        others = "".join(f"{name}, " for name in functions)
        raise MeasureError(f"'{operation}' cannot be computed; the functions are {others}ln and exp")
    return _folded(operation, *operands)


def _folded(operation: str, *operands: Program) -> Program:
    """The operation, less whatever need not be sent to a browser."""
    program = (operation, *operands)
    if all(isinstance(operand, float) for operand in operands):
        return run(program, {})
    match program:
        case ("^", _, 0):
            return 1.0
        case ("*", 0, _):
            return 0.0
        case ("*" | "/" | "^", same, 1) | ("+", 0, same) | ("+", same, 0):
            return same
    return program


def variables(program: Program) -> list[str]:
    """In order of appearance."""
    if isinstance(program, tuple):
        return list(dict.fromkeys(name for operand in program[1:] for name in variables(operand)))
    return [program] if isinstance(program, str) else []


def run(
    program: Program,
    values: Mapping[str, float],
    functions: Mapping[str, Callable[[float], float]] | None = None,
) -> float:
    if isinstance(program, tuple):
        operands = [each if type(each) is float else run(each, values, functions) for each in program[1:]]
        try:
            name = str(program[0])
            return (_OPERATIONS.get(name) or (functions or {})[name])(*operands)
        except (ArithmeticError, ValueError):
            raise MeasureError(f"'{program[0]}' has no value for {operands}; check the numbers") from None
    if isinstance(program, str) and program not in values:
        raise MeasureError(f"'{program}' has no value; correct the name, or give it as a constant")
    return values[program] if isinstance(program, str) else program
