"""Proof trees and what-if."""
