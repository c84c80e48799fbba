# SPDX-License-Identifier: GPL-2.0
"""The readable sources under data/, as the tables that the driver needs."""
