# SPDX-FileCopyrightText: 2026 The adafruit_sk6805 contributors
# SPDX-License-Identifier: MIT

"""Another place to import ``PowerBudget`` from."""

from .power import PowerBudget

__all__ = ("PowerBudget",)
