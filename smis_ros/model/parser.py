"""Parse an expression against a whitelist. The text is never run as Python.

The grammar::

    sum     = product {("+" | "-") product}
    product = signed {("*" | "/") signed}
    signed  = ("+" | "-") signed | atom [("^" | "**") signed]
    atom    = number | name | name "(" sum {"," sum} ")" | "(" sum ")"
"""

from __future__ import annotations

import re
from collections.abc import Mapping

from smis_ros.files.names import quoted, unknown_name
from smis_ros.model import algebra, limits
from smis_ros.model.expression import ExpressionError, Sum
from smis_ros.model.functions import apply_function

NAME = re.compile(r"[^\W\d]\w*")
_NUMBER = re.compile(r"(?:[0-9]+(?:_[0-9]+)*(?:\.[0-9]*)?|\.[0-9]+)(?:[eE][-+]?[0-9]+)?")
_TOKEN = re.compile(rf"{_NUMBER.pattern}|{NAME.pattern}|\*\*|[<>=!]=|&&|\|\||\S")
_TYPOGRAPHY = str.maketrans("\u2212\u2013\u00d7\u00b7\u22c5", "--***")
END = ""


def parse_expression(text: str, names: Mapping[str, Sum]) -> Sum:
    """Turn `text` into its normal form, with each name replaced by what it stands for."""
    return Parser(text, names).whole()


def names_in(text: str) -> set[str]:
    """The names that `text` mentions, functions apart."""
    tokens = _tokens(text)
    pairs = zip(tokens, tokens[1:], strict=False)  # noqa: RUF007
    return {token for token, after in pairs if after != "(" and NAME.fullmatch(token)}


def _tokens(text: str) -> list[str]:
    if len(text) > limits.EXPRESSION_LENGTH:
        raise ExpressionError(
            f"it is longer than the limit of {limits.EXPRESSION_LENGTH:,} characters"
        )
    return [*_TOKEN.findall(text.translate(_TYPOGRAPHY)), END]


class Parser:
    """Reads one text by recursive descent."""

    def __init__(self, text: str, names: Mapping[str, Sum]) -> None:
        self._tokens, self._names = _tokens(text), names
        self._at = self._nesting = 0

    def whole(self) -> Sum:
        """The text as an expression."""
        result = self._sum()
        self._expect(END)
        return result

    def _sum(self) -> Sum:
        items = [self._product()]
        while sign := self._take("+", "-"):
            items.append(algebra.scale(self._product(), -1.0 if sign == "-" else 1.0))
        return algebra.add(items)

    def _product(self) -> Sum:
        result = self._signed()
        while sign := self._take("*", "/"):
            result = (algebra.multiply if sign == "*" else algebra.divide)(result, self._signed())
        return result

    def _signed(self) -> Sum:
        self._descend()
        if sign := self._take("+", "-"):
            result = algebra.scale(self._signed(), -1.0 if sign == "-" else 1.0)
        else:
            result = self._atom()
            if self._take("^", "**"):
                result = algebra.power(result, self._signed())
        self._nesting -= 1
        return result

    def _descend(self) -> None:
        self._nesting += 1
        if self._nesting > limits.NESTING:
            raise ExpressionError(f"it is nested deeper than the limit of {limits.NESTING}")

    def _atom(self) -> Sum:
        if self._take("("):
            result = self._sum()
            self._expect(")")
            return result
        token = self._tokens[self._at]
        if not (_NUMBER.fullmatch(token) or NAME.fullmatch(token)):
            raise self._unexpected("a number, a name or '('")
        self._at += 1
        if _NUMBER.fullmatch(token):
            return algebra.add([Sum(float(token))])
        if self._take("("):
            return apply_function(token, self._arguments())
        if token not in self._names:
            raise ExpressionError(unknown_name("name", token, self._names))
        return self._names[token]

    def _arguments(self) -> list[Sum]:
        arguments = [self._sum()]
        while self._take(","):
            arguments.append(self._sum())
        self._expect(")")
        return arguments

    def _take(self, *wanted: str) -> str | None:
        token = self._tokens[self._at]
        if token not in wanted:
            return None
        self._at += 1
        return token

    def _expect(self, token: str) -> None:
        if self._take(token) is None:
            raise self._unexpected("an operator (+ - * / ^)" + (" or ')'" if token else ""))

    def _unexpected(self, wanted: str) -> ExpressionError:
        token = self._tokens[self._at]
        after = f" after {quoted(self._tokens[self._at - 1])}" if self._at else ""
        hint = "; write decimals with a point" if token == "," else ""
        found = quoted(token) if token else "the end"
        return ExpressionError(f"expected {wanted}{after}, found {found}{hint}")
