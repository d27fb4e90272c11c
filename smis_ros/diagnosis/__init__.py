"""Tuned code that reads the estimator's results. Neither guarantee rests on it.

`estimator` adds the guess and early clearing to each step. `record` keeps what the steps add up to.
"""
